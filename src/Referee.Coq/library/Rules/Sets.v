(** [set] keeps each item once, in ascending order, and [subsets] lists every selection. *)
From Coq Require Import Lia Permutation.
From Referee Require Export Rules.Enumerations.

Section Sets.
  Context {A : Type} (ltb : A -> A -> bool) `{decides A (ties ltb)}.

  Lemma insert_permutes x xs : Permutation (x :: xs) (insert ltb x xs).
  Proof.
    apply Permutation_cons_app; induction xs as [|y ys IH]; cbn; [easy|].
    destruct (ltb y x); cbn; [now constructor | now apply Permutation_cons_app].
  Qed.

  Lemma set_items xs x : In x (set ltb xs) <-> In x xs.
  Proof.
    revert x; induction xs as [|y ys IH]; intros x; [easy|]. cbn [set fold_right In]; fold (set ltb ys).
    rewrite <- IH; destruct (contains _ _ y) eqn:seen; [|now rewrite <- insert_permutes].
    apply (contains_in _) in seen; intuition congruence.
  Qed.

  Lemma set_distinct xs : NoDup (set ltb xs).
  Proof.
    induction xs as [|y ys IH]; [constructor|]. cbn [set fold_right]; fold (set ltb ys).
    destruct (contains _ _ y) eqn:seen; [easy|].
    rewrite <- insert_permutes; constructor; [rewrite <- (contains_in (ties ltb)); congruence | easy].
  Qed.
End Sets.

#[global] Instance lists_tie_if_equal : decides (ties (list_ltb Z.ltb)).
Proof.
  unfold ties; intros xs; induction xs as [|x xs IH]; intros [|y ys]; cbn; try easy.
  specialize (IH ys); destruct (Z.ltb_spec x y), (Z.ltb_spec y x); cbn; rewrite ?IH.
  1-3: split; [easy | intros [=]; lia].
  split; [intros ->; f_equal; lia | congruence].
Qed.

#[global] Instance integers_tie_if_equal : decides (ties Z.ltb).
Proof. intros x y; unfold ties; lia. Qed.

Lemma those_of_those {A} (xs : list A) p q : those (those xs p) q = those xs (fun x => p x && q x).
Proof. unfold those; induction xs as [|x xs IH]; cbn; [easy|]; destruct (p x); cbn; now rewrite IH. Qed.

Lemma insert_in_range a b p x : a <= x <= b -> p x = false ->
  insert Z.ltb x (those (range a b) p) = those (range a b) (fun y => (y =? x) || p y).
Proof.
  unfold insert; rewrite !those_of_those; unfold those.
  induction a as [a IH] using (well_founded_induction (Z.gt_wf (b + 1))); intros Hx new.
  rewrite range_first by lia; cbn [filter]; destruct (Z.eqb_spec a x) as [->|].
  - rewrite new, (filter_ext_in _ (fun _ => false)) by (intros y ?%in_range; destruct (p y); lia); cbn [andb orb].
    replace (filter (fun _ => false) _) with (@nil Z) by now induction (range (x + 1) b).
    cbn [app]; f_equal; apply filter_ext_in; intros y ?%in_range; destruct (p y); lia.
  - rewrite <- IH, (proj2 (Z.ltb_lt a x)) by (easy || lia); now destruct (p a).
Qed.

Lemma set_within_range a b xs : incl xs (range a b) -> set Z.ltb xs = those (range a b) (member xs).
Proof.
  induction xs as [|x xs IH]; [intros _; now induction (range a b)|]; intros [Hx%in_range inside]%incl_cons_inv.
  cbn [set fold_right]; fold (set Z.ltb xs).
  replace (contains _ _ x) with (member xs x)
    by (apply eq_true_iff_eq; now rewrite member_in, (contains_in _), (set_items _)).
  rewrite IH by easy; destruct (member xs x) eqn:seen; [|now apply insert_in_range].
  apply filter_ext; intros y; change (member (x :: xs) y) with ((y =? x) || member xs y).
  now destruct (Z.eqb_spec y x) as [->|].
Qed.

Lemma those_in_subsets {A} (xs : list A) p : In (those xs p) (subsets xs).
Proof. induction xs as [|x xs IH]; cbn; [auto|]; apply in_or_app; destruct (p x); auto using in_map. Qed.
