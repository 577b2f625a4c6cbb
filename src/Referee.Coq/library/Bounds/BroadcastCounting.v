(** The bound of the checker [broadcast_counting]: t steps inform at most C(t, d) + ... + C(t, t) vertices that are at
    distance d or more. *)
From Coq Require Import Lia.
From Referee Require Import Rules.Arithmetic.
From Referee Require Export Bounds.Broadcasts.

Lemma pascal n k : binomial (n + 1) k = binomial n k + binomial n (k - 1).
Proof.
  destruct (Z.lt_trichotomy k 0) as [|[->|]]; [now rewrite !binomial_negative by lia | easy|].
  generalize (binomial_first (n + 1) (k - 1)), (binomial_last n (k - 1)); rewrite Z.sub_add, Z.add_simpl_r; nia.
Qed.

Definition binomial_tail (t d : Z) := sum (range d t) (binomial t).

Lemma tail_beyond t d : t < d -> binomial_tail t d = 0.
Proof. intros; unfold binomial_tail; now rewrite range_empty. Qed.

Lemma tail_first t d : 0 <= t -> binomial_tail t d = binomial t d + binomial_tail t (d + 1).
Proof.
  intros; destruct (Z_lt_le_dec t d); [now rewrite !tail_beyond, binomial_beyond by lia|].
  unfold binomial_tail; now rewrite range_first, sum_cons.
Qed.

Lemma tail_pascal t d : 0 <= t -> binomial_tail (t + 1) d = binomial_tail t d + binomial_tail t (d - 1).
Proof.
  intros Ht; induction d as [d IH] using (well_founded_induction (Z.gt_wf (t + 2))).
  destruct (Z_lt_le_dec (t + 1) d); [now rewrite !tail_beyond by lia|].
  rewrite (tail_first (t + 1)), IH, pascal, (tail_first t (d - 1)), Z.sub_add, Z.add_simpl_r by lia.
  pose proof (tail_first t d); lia.
Qed.

Lemma tail_from_zero t d : 0 <= t -> binomial_tail t d = binomial_tail t (Z.max d 0).
Proof.
  intros Ht; induction d as [d IH] using (well_founded_induction (Z.gt_wf 0)).
  destruct (Z_lt_le_dec d 0); [|f_equal; lia].
  rewrite tail_first, binomial_negative, IH, Z.add_0_l by lia; f_equal; lia.
Qed.

Section Counting.
  Context G steps time caller (scheme : broadcast G steps time caller).

  Let informed t d := count (vertices G) (fun v => (time v <=? t) && (d <=? dist G 0 v)).

  Lemma informed_at_start d : informed 0 d <= binomial_tail 0 d.
  Proof.
    assert (source : forall v, In v (vertices G) -> time v <= 0 -> v = 0).
    { intros v Hv%in_vertices; pose proof (broadcast_caller _ _ _ _ v scheme); lia. }
    destruct (Z_lt_le_dec 0 d).
    - unfold informed; rewrite tail_beyond, count_none; try easy; intros v Hv counted.
      rewrite (source v Hv), dist_self in counted; try apply zero_is_vertex; lia.
    - rewrite tail_from_zero, Z.max_r by easy; apply (count_among _ _ [0]); [apply vertices_distinct|].
      intros v Hv counted; left; symmetry; apply source; [easy | lia].
  Qed.

  (** The caller of a vertex is at most one step nearer. *)
  Lemma informed_next t d : 0 <= t -> informed (t + 1) d <= informed t d + informed t (d - 1).
  Proof.
    intros Ht; pose (newly v := (time v =? t + 1) && (d <=? dist G 0 v)).
    transitivity (informed t d + count (vertices G) newly); [apply count_union; unfold newly; lia|].
    apply Z.add_le_mono_l, (count_by_callers G steps time caller (t + 1)); unfold newly; [easy | lia | lia |].
    intros v (call & _ & earlier)%(broadcast_caller _ _ _ _ v scheme).
    pose proof (dist_arc G 0 _ _ (zero_is_vertex G) call); lia.
  Qed.

  Lemma informed_by_binomials t : 0 <= t -> forall d, informed t d <= binomial_tail t d.
  Proof.
    revert t; refine (naturals_ind _ informed_at_start _); intros t Ht IH d.
    rewrite informed_next, tail_pascal by easy; now apply Z.add_le_mono.
  Qed.

  Lemma distant_by_binomials d : count (vertices G) (fun v => d <=? dist G 0 v) <= binomial_tail steps (Z.max d 0).
  Proof.
    pose proof (broadcast_within _ _ _ _ scheme) as within; pose proof (within 0 (zero_is_vertex G)).
    rewrite <- tail_from_zero, <- informed_by_binomials by lia; apply count_le; intros v ?%in_vertices%within; lia.
  Qed.
End Counting.

Theorem counting_bound G steps distance : directed G = false -> connected G = true ->
  sum (range (Z.max distance 0) steps) (binomial steps) < count (vertices G) (fun v => distance <=? dist G 0 v) ->
  steps + 1 <= broadcast_time G.
Proof.
  intros undirected joined many; apply too_few_steps; try easy; intros time caller scheme.
  now apply (Z.lt_nge _ _) in many; apply many, (distant_by_binomials G steps time caller).
Qed.
