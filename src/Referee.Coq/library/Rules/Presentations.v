(** Graphs with the same periods number their vertices alike. *)
From Coq Require Import Lia.
From Referee Require Export Rules.Agreement.

(** A side of the box is the least positive coordinate k of a period that has no later coordinate. *)
Definition ends_at A (v : list Z) k := number_of A v = 0 /\ forall j, k < j < size (sides A) -> item 0 v j = 0.

Lemma side_divides A v k : 0 <= k < size (sides A) -> ends_at A v k -> (Zpos (item xH (sides A) k) | item 0 v k).
Proof.
  intros Hk [period later]; rewrite <- (number_nil A) in period; destruct A as [sides | w h s e].
  - generalize (proj1 (from_digits_eq_iff sides v []) period k Hk); now rewrite item_nil, Z.sub_0_r.
  - apply plane_eq_iff in period as (i & j & Hi & Hj); rewrite item_nil in Hi, Hj; change (size _) with 2 in *.
    assert (k = 0 \/ k = 1) as [-> | ->] by lia; [exists i | exists j; change (item xH _ 1) with h; lia].
    rewrite later in Hj by lia; change (item xH _ 0) with w; replace j with 0 in Hi; lia.
Qed.

Lemma side_attained A k : 0 <= k < size (sides A) -> exists v, ends_at A v k /\ item 0 v k = Zpos (item xH (sides A) k).
Proof.
  intros Hk; unfold ends_at; destruct A as [sides | w h s e].
  - exists (each (indices sides) (fun j => if j =? k then Zpos (item xH sides k) else 0)); cbn [Graphs.sides] in *.
    repeat split; [| intros j Hj; rewrite item_tabulated by lia; destruct (Z.eqb_spec j k); lia |].
    + transitivity (number_of (Product sides) []); [|apply number_nil].
      apply from_digits_eq_iff; intros j Hj; rewrite item_tabulated, item_nil, Z.sub_0_r by easy.
      destruct (Z.eqb_spec j k) as [->|]; [easy | apply Z.divide_0_r].
    + now rewrite item_tabulated, Z.eqb_refl.
  - change (size _) with 2 in *; assert (k = 0 \/ k = 1) as [-> | ->] by lia.
    + exists [Zpos w; 0]; repeat split; [|intros j Hj; now replace j with 1 by lia].
      apply (plane_eq_iff w h s e _ []); now exists 1, 0.
    + exists [s; Zpos h]; repeat split; [|lia].
      apply (plane_eq_iff w h s e _ []); exists 0, 1; split; [cbv [item nth Z.to_nat]; lia | easy].
Qed.

Section Alike.
  Context {A B : abelian} (rank : size (sides A) = size (sides B)).
  Hypothesis classes : forall u v, number_of A u = number_of A v <-> number_of B u = number_of B v.

  Lemma sides_alike : sides A = sides B.
  Proof.
    assert (ends : forall v k, ends_at A v k <-> ends_at B v k).
    { intros v k; unfold ends_at; specialize (classes v []); rewrite !number_nil in classes.
      now rewrite rank, classes. }
    apply (nth_ext _ _ xH xH); [now apply Nat2Z.inj|]; intros i Hi; rewrite <- (Nat2Z.id i).
    assert (HA : 0 <= Z.of_nat i < size (sides A)) by (unfold size; lia); pose proof HA as HB; rewrite rank in HB.
    destruct (side_attained A _ HA) as (u & Hu%ends%(side_divides B _ _ HB) & Eu).
    destruct (side_attained B _ HB) as (v & Hv%ends%(side_divides A _ _ HA) & Ev).
    rewrite Eu in Hu; rewrite Ev in Hv; now apply Pos2Z.inj, Z.divide_antisym_nonneg.
  Qed.

  Lemma cardinals_alike : cardinal A = cardinal B.
  Proof. unfold cardinal; now rewrite sides_alike. Qed.

  Lemma numbers_alike p : number_of A p = number_of B p.
  Proof.
    rewrite <- (number_point B (number_of A p)) by (unfold element; rewrite <- cardinals_alike; apply number_element).
    apply classes; unfold point_of; rewrite <- sides_alike; now apply number_point.
  Qed.
End Alike.

Lemma presented_alike {K G P U S} : presents K P U -> presents G P S ->
  order K = order G /\ forall p, number_of (group_of K) p = number_of (group_of G) p.
Proof.
  intros HK HG; pose proof (presents_size HG) as rank; rewrite (presents_size HK) in rank.
  pose proof (presents_same _ _ _ HG) as classes; setoid_rewrite (presents_same _ _ _ HK) in classes.
  rewrite !order_cardinal; split; [now apply cardinals_alike | now apply numbers_alike].
Qed.
