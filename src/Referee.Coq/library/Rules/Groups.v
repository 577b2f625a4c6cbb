(** The vertex numbers of an [abelian] are a group, [number_of] maps the points onto it additively, and the arcs of a
    Cayley graph depend only on differences. A point is a list of any length, read through [item 0]. *)
From Coq Require Import Lia.
From Referee Require Export Replay.Logic.

Fixpoint point_add (u v : list Z) : list Z :=
  match u with [] => v | x :: rest => x + hd 0 v :: point_add rest (tl v) end.
Definition point_scale (n : Z) (v : list Z) := map (Z.mul n) v.

Lemma item_nil k : item 0 [] k = 0.
Proof. unfold item; now destruct (Z.to_nat k). Qed.
Lemma item_head (v : list Z) : hd 0 v = item 0 v 0.
Proof. now destruct v. Qed.
Lemma item_tail (v : list Z) k : 0 <= k -> item 0 (tl v) k = item 0 v (k + 1).
Proof.
  intros Hk; unfold item; replace (Z.to_nat (k + 1)) with (S (Z.to_nat k)) by lia.
  now destruct v, (Z.to_nat k).
Qed.
Lemma item_point_add u v k : item 0 (point_add u v) k = item 0 u k + item 0 v k.
Proof.
  unfold item; generalize (Z.to_nat k); revert v.
  induction u as [|x u IH]; intros [|y v] [|i]; cbn; rewrite ?IH; try easy. now destruct i.
Qed.
Lemma item_point_scale n v k : item 0 (point_scale n v) k = n * item 0 v k.
Proof. unfold item, point_scale; now rewrite <- (map_nth (Z.mul n)), Z.mul_0_r. Qed.
Lemma item_point_opp v k : item 0 (map Z.opp v) k = - item 0 v k.
Proof. apply (map_nth Z.opp v 0). Qed.
#[global] Hint Rewrite item_nil item_point_add item_point_scale item_point_opp : points.

Lemma mod_eq_iff n x y : n <> 0 -> x mod n = y mod n <-> (n | x - y).
Proof.
  intros Hn; split.
  - exists (x / n - y / n); rewrite !Z.mod_eq in H by easy; lia.
  - intros [q Hq]; replace x with (y + q * n) by lia; now apply Z.mod_add.
Qed.

Lemma from_digits_eq_iff sides u v : from_digits sides u = from_digits sides v <->
  forall k, 0 <= k < size sides -> (Zpos (item xH sides k) | item 0 u k - item 0 v k).
Proof.
  revert u v; induction sides as [|side rest IH]; intros u v; [cbn; split; [lia | easy]|].
  assert (later : forall k, 0 <= k -> item xH (side :: rest) (k + 1) = item xH rest k).
  { intros k Hk; unfold item; now replace (Z.to_nat (k + 1)) with (S (Z.to_nat k)) by lia. }
  replace (size (side :: rest)) with (size rest + 1) by (unfold size; cbn [length]; lia).
  cbn [from_digits]; rewrite !item_head; split.
  - intros E k Hk; rewrite !(Z.add_comm (_ mod _)) in E.
    apply Z.div_mod_unique in E as [Erest Efirst]; try (left; now apply Z.mod_pos_bound).
    destruct (Z.eq_dec k 0) as [->|]; [now apply mod_eq_iff|].
    replace k with (k - 1 + 1) by lia; rewrite later, <- !item_tail by lia; apply IH; [easy | lia].
  - intros E; f_equal; [apply mod_eq_iff, (E 0); unfold size; lia|].
    f_equal; apply IH; intros k Hk; rewrite <- later, !item_tail by lia; apply E; lia.
Qed.

Lemma plane_eq_iff w h s e u v : number_of (Plane w h s e) u = number_of (Plane w h s e) v <->
  exists i j, item 0 u 0 - item 0 v 0 = i * Zpos w + j * s /\ item 0 u 1 - item 0 v 1 = j * Zpos h.
Proof.
  cbn [number_of]; generalize (item 0 u 0) (item 0 u 1) (item 0 v 0) (item 0 v 1); intros x y x' y'.
  assert (rows : forall j, y - y' = j * Zpos h -> y / Zpos h = y' / Zpos h + j).
  { intros j Hj; rewrite <- Z.div_add by easy; f_equal; lia. }
  rewrite from_digits_eq_iff; change (size [w; h]) with 2; split.
  - intros E; destruct (E 0) as [i Hi], (E 1) as [j Hj]; try lia.
    exists i, j; split; [|exact Hj]. cbv [item nth Z.to_nat] in Hi; rewrite (rows j Hj) in Hi; lia.
  - intros (i & j & Hi & Hj) k Hk; assert (k = 0 \/ k = 1) as [-> | ->] by lia; [exists i | now exists j].
    cbv [item nth Z.to_nat]; rewrite (rows j Hj); lia.
Qed.

Definition element A (v : Z) := 0 <= v < cardinal A.
Definition group_add A (u v : Z) := number_of A (point_add (point_of A u) (point_of A v)).
Definition group_times A (n v : Z) := number_of A (point_scale n (point_of A v)).
Definition group_neg A (v : Z) := group_times A (-1) v.

Lemma from_digits_element sides p : element (Product sides) (from_digits sides p).
Proof.
  unfold element, cardinal; cbn [Graphs.sides]; revert p.
  induction sides as [|side rest IH]; intros p; cbn [from_digits fold_right]; [lia|].
  specialize (IH (tl p)); pose proof (Z.mod_pos_bound (hd 0 p) (Zpos side)); nia.
Qed.
Lemma number_element A p : element A (number_of A p).
Proof. destruct A; [apply from_digits_element | apply (from_digits_element [_; _])]. Qed.
Lemma cardinal_positive A : 0 < cardinal A.
Proof. destruct (number_element A []); lia. Qed.
Lemma zero_element A : element A 0.
Proof. split; [easy | apply cardinal_positive]. Qed.
Lemma add_element A u v : element A (group_add A u v). Proof. apply number_element. Qed.
Lemma times_element A n v : element A (group_times A n v). Proof. apply number_element. Qed.
Lemma neg_element A v : element A (group_neg A v). Proof. apply number_element. Qed.
Lemma difference_element A u v : element A (difference A u v). Proof. apply number_element. Qed.
#[global] Hint Resolve number_element zero_element add_element times_element neg_element difference_element : core.

Lemma point_length A v : length (point_of A v) = length (sides A).
Proof. unfold point_of; revert v; induction (sides A); intros v; cbn; auto. Qed.

Lemma from_digits_digits sides v : element (Product sides) v -> from_digits sides (digits sides v) = v.
Proof.
  unfold element, cardinal; cbn [Graphs.sides]; revert v.
  induction sides as [|side rest IH]; intros v; cbn [from_digits digits fold_right hd tl]; [lia|]; intros Hv.
  rewrite Z.mod_mod, IH, Z.add_comm, <- Z.div_mod; try easy.
  split; [apply Z.div_pos | apply Z.div_lt_upper_bound]; lia.
Qed.
Lemma number_point A v : element A v -> number_of A (point_of A v) = v.
Proof.
  destruct A as [sides | w h s e]; [apply from_digits_digits|]; intros Hv.
  rewrite <- (from_digits_digits [w; h] v Hv) at 2; cbn [number_of].
  change (item 0 (point_of _ v) 1) with (v / Zpos w mod Zpos h).
  now rewrite Z.div_small, Z.sub_0_r by now apply Z.mod_pos_bound.
Qed.
Lemma number_onto A v : element A v -> exists p, v = number_of A p.
Proof. exists (point_of A v); now rewrite number_point. Qed.

Lemma number_nil A : number_of A [] = 0.
Proof.
  assert (forall sides, from_digits sides [] = 0) as zero.
  { induction sides as [|side rest IH]; cbn [from_digits tl]; now rewrite ?IH. }
  destruct A; [apply zero | easy].
Qed.

(** Two points have one number if their difference is a combination of such differences. *)
Lemma number_linear A a b u u' v v' w w' :
  number_of A u = number_of A u' -> number_of A v = number_of A v' ->
  (forall k, 0 <= k < size (sides A) ->
     item 0 w k - item 0 w' k = a * (item 0 u k - item 0 u' k) + b * (item 0 v k - item 0 v' k)) ->
  number_of A w = number_of A w'.
Proof.
  destruct A as [sides | width height s e].
  - cbn [number_of]; rewrite !from_digits_eq_iff; intros Hu Hv E k Hk.
    rewrite (E k Hk); auto using Z.divide_add_r, Z.divide_mul_r.
  - rewrite !plane_eq_iff; intros (i & j & Hi & Hj) (i' & j' & Hi' & Hj') E.
    exists (a * i + b * i'), (a * j + b * j'); rewrite !E, Hi, Hj, Hi', Hj' by easy; split; ring.
Qed.

Lemma number_ext A u v :
  (forall k, 0 <= k < size (sides A) -> item 0 u k = item 0 v k) -> number_of A u = number_of A v.
Proof. intros E; apply (number_linear A 0 0 u u u u); try easy; intros k ->%E; ring. Qed.

Lemma number_add A u v : number_of A (point_add u v) = group_add A (number_of A u) (number_of A v).
Proof.
  symmetry; apply (number_linear A 1 1 (point_of A (number_of A u)) u (point_of A (number_of A v)) v);
    auto using number_point.
  intros; rewrite !item_point_add; ring.
Qed.
Lemma number_scale A n v : number_of A (point_scale n v) = group_times A n (number_of A v).
Proof.
  symmetry; apply (number_linear A n 0 (point_of A (number_of A v)) v v v); auto using number_point.
  intros; rewrite !item_point_scale; ring.
Qed.
Lemma number_opp A v : number_of A (map Z.opp v) = group_neg A (number_of A v).
Proof. apply (number_scale A (-1)). Qed.

Lemma difference_add A u v : difference A u v = group_add A u (group_neg A v).
Proof.
  apply (number_linear A 1 0 (point_scale (-1) (point_of A v)) (point_of A (group_neg A v)) [] []); try easy.
  { now rewrite number_point. }
  intros k _; autorewrite with points; unfold item at 1.
  rewrite (map_nth (fun p => fst p - snd p) _ (0, 0)), combine_nth by now rewrite !point_length.
  unfold item; cbn [fst snd]; ring.
Qed.

(** Proves an identity of abelian groups, whose variables have hypotheses [element A _], coordinate by coordinate. *)
Ltac point_for A v :=
  lazymatch v with
  | group_add _ ?x ?y => let p := point_for A x in let q := point_for A y in constr:(point_add p q)
  | difference _ ?x ?y => point_for A (group_add A x (group_neg A y))
  | group_times _ ?n ?x => let p := point_for A x in constr:(point_scale n p)
  | group_neg _ ?x => point_for A (group_times A (-1) x)
  | number_of A ?p => p
  | 0 => constr:(@nil Z)
  | _ => constr:(point_of A v)
  end.
Lemma add_named A p q u v :
  number_of A p = u -> number_of A q = v -> number_of A (point_add p q) = group_add A u v.
Proof. intros <- <-; apply number_add. Qed.
Lemma times_named A n p v : number_of A p = v -> number_of A (point_scale n p) = group_times A n v.
Proof. intros <-; apply number_scale. Qed.
Ltac is_named :=
  lazymatch goal with
  | |- _ = group_add _ _ _ => apply add_named; is_named
  | |- _ = difference ?A ?x ?y => apply (fun E => eq_trans E (eq_sym (difference_add A x y))); is_named
  | |- _ = group_times _ _ _ => apply times_named; is_named
  | |- _ = group_neg _ _ => apply times_named; is_named
  | |- _ = 0 => apply number_nil
  | |- ?x = ?x => reflexivity
  | |- _ => apply number_point; auto
  end.
Ltac by_coordinates A :=
  lazymatch goal with |- ?u = ?v =>
    let p := point_for A u in let q := point_for A v in
    transitivity (number_of A p); [symmetry; is_named|]; transitivity (number_of A q); [|is_named];
    apply number_ext; intros ? ?; autorewrite with points
  end.
Ltac group_law A := intros; by_coordinates A; ring.

Section Laws.
  Variable A : abelian.
  Local Infix "(+)" := (group_add A) (at level 50, left associativity).
  Local Notation times := (group_times A).
  Local Notation neg := (group_neg A).

  Lemma group_add_comm u v : u (+) v = v (+) u.
  Proof. apply number_ext; intros; rewrite !item_point_add; ring. Qed.
  Lemma group_add_assoc u v w : element A u -> element A v -> element A w -> u (+) (v (+) w) = u (+) v (+) w.
  Proof. group_law A. Qed.
  Lemma group_add_0_l v : element A v -> 0 (+) v = v. Proof. group_law A. Qed.
  Lemma group_add_0_r v : element A v -> v (+) 0 = v. Proof. group_law A. Qed.
  Lemma group_add_neg v : element A v -> v (+) neg v = 0. Proof. group_law A. Qed.
  Lemma group_neg_neg v : element A v -> neg (neg v) = v. Proof. group_law A. Qed.
  Lemma group_times_zero n : times n 0 = 0. Proof. group_law A. Qed.
  Lemma group_neg_0 : neg 0 = 0. Proof. group_law A. Qed.
  Lemma group_times_0 v : element A v -> times 0 v = 0. Proof. group_law A. Qed.
  Lemma group_times_1 v : element A v -> times 1 v = v. Proof. group_law A. Qed.
  Lemma group_times_add m n v : element A v -> times (m + n) v = times m v (+) times n v. Proof. group_law A. Qed.
  Lemma group_times_mul m n v : element A v -> times (m * n) v = times m (times n v). Proof. group_law A. Qed.

  Lemma number_difference u v w : (forall k, 0 <= k < size (sides A) -> item 0 w k = item 0 u k - item 0 v k) ->
    number_of A w = difference A (number_of A u) (number_of A v).
  Proof. intros E; by_coordinates A; rewrite E by easy; ring. Qed.
  Lemma difference_0_r v : element A v -> difference A v 0 = v. Proof. group_law A. Qed.
  Lemma difference_self v : element A v -> difference A v v = 0. Proof. group_law A. Qed.
  Lemma difference_swap u v : element A u -> element A v -> difference A u v = neg (difference A v u).
  Proof. group_law A. Qed.
  Lemma add_difference u v : element A u -> element A v -> u (+) difference A v u = v. Proof. group_law A. Qed.
  Lemma difference_of_add u s : element A u -> element A s -> difference A (u (+) s) u = s. Proof. group_law A. Qed.
  Lemma difference_translate u v t :
    element A u -> element A v -> element A t -> difference A (u (+) t) (v (+) t) = difference A u v.
  Proof. group_law A. Qed.
  Lemma difference_zero_iff u v : element A u -> element A v -> difference A u v = 0 <-> u = v.
  Proof.
    intros Hu Hv; split; [intros E | intros ->; now apply difference_self].
    now rewrite <- (add_difference v u), E, group_add_0_r.
  Qed.
  Lemma group_add_cancel t u v : element A t -> element A u -> element A v -> t (+) u = t (+) v -> u = v.
  Proof. intros Ht Hu Hv E; now rewrite <- (difference_of_add t u), E, difference_of_add. Qed.

  Lemma cardinal_kills v : times (cardinal A) v = 0.
  Proof.
    rewrite <- (number_nil A); unfold group_times; generalize (point_of A v); intros p.
    destruct A as [sides | w h s e]; unfold cardinal; cbn [Graphs.sides fold_right].
    - apply from_digits_eq_iff; intros k _; autorewrite with points; rewrite Z.sub_0_r; apply Z.divide_mul_l.
      unfold item; generalize (Z.to_nat k); induction sides as [|side rest IH]; intros [|i]; cbn [nth fold_right];
        auto using Z.divide_refl, Z.divide_mul_l, Z.divide_mul_r.
    - apply plane_eq_iff; exists (Zpos h * item 0 p 0 - s * item 0 p 1), (Zpos w * item 0 p 1).
      autorewrite with points; split; ring.
  Qed.
  Lemma group_times_mod n v : element A v -> times (n mod cardinal A) v = times n v.
  Proof.
    intros Hv; pose proof (cardinal_positive A); rewrite (Z.div_mod n (cardinal A)) at 2 by lia.
    now rewrite group_times_add, group_times_mul, cardinal_kills, group_add_0_l.
  Qed.
End Laws.

Lemma number_cyclic n p : number_of (Product [n]) p = item 0 p 0 mod Zpos n.
Proof. cbn [number_of from_digits]; rewrite item_head; ring. Qed.

Lemma order_cardinal G : order G = cardinal (group_of G).
Proof. destruct G; [easy | symmetry; apply Z.mul_1_r]. Qed.

Lemma arc_described A d steps u v : arc (Described A d steps) u v = true <->
  element A u /\ element A v /\ u <> v /\ (In (difference A v u) steps \/ d = false /\ In (difference A u v) steps).
Proof.
  unfold arc, has_vertex, element, listed_arc, member; cbn [order directed].
  rewrite !andb_true_iff, orb_true_iff, andb_true_iff, !negb_true_iff, !(contains_in _).
  rewrite Z.eqb_neq, !Z.leb_le, !Z.ltb_lt; tauto.
Qed.

(** Translations are automorphisms. *)
Lemma arc_translate A d steps u v t : element A u -> element A v -> element A t ->
  arc (Described A d steps) (group_add A u t) (group_add A v t) = arc (Described A d steps) u v.
Proof.
  intros Hu Hv Ht; apply eq_true_iff_eq; rewrite !arc_described.
  rewrite <- (difference_zero_iff A (group_add A u t)), !difference_translate, difference_zero_iff by easy.
  pose proof (add_element A u t); pose proof (add_element A v t); tauto.
Qed.
Lemma arc_from_zero A d steps u v : element A u -> element A v ->
  arc (Described A d steps) u v = arc (Described A d steps) 0 (difference A v u).
Proof. intros Hu Hv; rewrite <- (arc_translate A d steps 0 _ u) by easy; f_equal; group_law A. Qed.

(** The steps of a Cayley graph, with their negatives unless it is directed. *)
Definition moves (directed : bool) (S : list (list Z)) := if directed then S else S ++ each S (map Z.opp).

Lemma moves_negated A S x :
  In x (map (number_of A) (moves false S)) -> In (group_neg A x) (map (number_of A) (moves false S)).
Proof.
  intros (s & <- & [Hs | (t & <- & Ht)%in_map_iff]%in_app_or)%in_map_iff.
  - rewrite <- number_opp; apply in_map, in_or_app; right; now apply in_map.
  - rewrite number_opp, group_neg_neg by easy; apply in_map, in_or_app; now left.
Qed.

Lemma arc_cayley A d S u v : arc (cayley_graph A d S) u v = true <->
  element A u /\ element A v /\ u <> v /\ In (difference A v u) (map (number_of A) (moves d S)).
Proof.
  unfold cayley_graph; fold (moves d S); rewrite arc_described; unfold those, member, each.
  rewrite !filter_In, !in_range, !(contains_in _); split; intros (Hu & Hv & Hne & H); do 3 (split; [easy|]).
  - destruct H as [[_ H] | (-> & _ & H)]; [easy|]. rewrite difference_swap by easy; now apply moves_negated.
  - left; split; [destruct (difference_element A v u); lia | easy].
Qed.

Lemma arc_cayley_step A d S u v : arc (cayley_graph A d S) u v = true <->
  element A u /\ u <> v /\ exists s, In s (moves d S) /\ v = group_add A u (number_of A s).
Proof.
  rewrite arc_cayley, in_map_iff; split.
  - intros (Hu & Hv & Hne & s & E & Hs); do 2 (split; [easy|]); exists s; now rewrite E, add_difference.
  - intros (Hu & Hne & s & Hs & ->); do 3 (split; [easy|]); exists s; now rewrite difference_of_add.
Qed.

Lemma moves_nonzero A d S :
  (forall s, In s S -> number_of A s <> 0) -> forall s, In s (moves d S) -> number_of A s <> 0.
Proof.
  destruct d; [easy|]; intros nonzero s [Hs | (t & <- & Ht)%in_map_iff]%in_app_or; [auto|].
  rewrite number_opp; intros E; apply (nonzero t Ht).
  now rewrite <- (group_neg_neg A (number_of A t)), E, group_neg_0.
Qed.
