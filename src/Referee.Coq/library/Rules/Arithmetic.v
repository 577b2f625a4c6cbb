(** The rules of arithmetic: floors, inverses, powers, square roots, factorials and binomial coefficients. *)
From Coq Require Import Lia QArith Qcanon Lqa.
From Referee Require Export Rules.Statements Rules.Enumerations Replay.Rationals.
Local Close Scope Qc_scope.
Local Close Scope Q_scope.

(** * Floors and inverses *)

Lemma floor_between x : (inject_Z (floor x) <= x < inject_Z (floor x) + 1)%Q.
Proof. now apply floor_spec. Qed.

Lemma floor_of_integer z : floor (to_rational z) = z.
Proof. apply floor_spec; in_Q; lra. Qed.

Lemma floor_bounds_proof : Statement.floor_bounds.
Proof. intros x; apply andb_true_iff; in_Q; rewrite inject_Z_plus; apply floor_between. Qed.

Lemma floor_opposite_proof : Statement.floor_opposite.
Proof.
  intros x; unfold is_integer; destruct (x =?' _) eqn:whole.
  - apply (by_value _) in whole; rewrite whole, <- to_rational_neg, floor_of_integer; now apply decides_eq.
  - apply not_true_iff_false in whole; apply Z.eqb_eq, floor_spec; pose proof (floor_between x).
    in_Q; unfold Z.sub; rewrite inject_Z_plus, !inject_Z_opp; change (inject_Z 1) with 1%Q; lra.
Qed.

Lemma floor_quotient_proof : Statement.floor_quotient.
Proof.
  intros x n; apply implb_true_iff; intros positive; apply andb_true_iff.
  generalize (floor_between (x /' n)); generalize (floor (x /' n)); intros q bounds; in_Q.
  assert (n * (x / n) == x)%Q by (apply Qmult_div_r; lra); nra.
Qed.

Lemma inverse_proof : Statement.inverse.
Proof. intros x; apply implies_view; intros nonzero%not_view; in_Q; now apply Qmult_div_r. Qed.

Lemma inverse_positive_proof : Statement.inverse_positive.
Proof. intros x; apply implb_true_iff; intros positive; in_Q; apply Qlt_shift_div_l; lra. Qed.

Lemma square_proof : Statement.square.
Proof. intros x; in_Q; nra. Qed.

(** * Choices *)

Lemma choice_1_proof : Statement.choice_1. Proof. intros [] x y; apply Z.eqb_refl. Qed.
Lemma choice_2_proof : Statement.choice_2. Proof. intros [] x y; now apply eqb_in_Q. Qed.
Lemma choice_3_proof : Statement.choice_3. Proof. intros [] x y; now apply eqb_in_Q. Qed.
Lemma choice_4_proof : Statement.choice_4. Proof. intros [] x y; now apply eqb_in_Q. Qed.

(** * Powers and roots *)

Lemma natural_power x k : 0 <= k -> x ^' k = Qcpower x (Z.to_nat k).
Proof. intros; unfold rational_power; destruct (Z.ltb_spec k 0); f_equal; lia. Qed.

Lemma power_step_proof : Statement.power_step.
Proof.
  intros x k; apply implb_true_iff; intros natural; apply decides_eq; rewrite !natural_power by lia.
  now replace (Z.to_nat (k + 1)) with (S (Z.to_nat k)) by lia.
Qed.

Lemma power_whole_proof : Statement.power_whole.
Proof.
  intros x k; apply implb_true_iff; intros natural; rewrite natural_power, <- to_rational_power by lia.
  apply decides_eq; now rewrite floor_of_integer.
Qed.

Lemma power_positive_proof : Statement.power_positive.
Proof.
  intros x k; apply implb_true_iff; intros positive; unfold rational_power.
  induction (Z.abs_nat k) as [|j IH]; [easy|]; cbn [Qcpower]; in_Q; apply Qmult_lt_0_compat; [|easy].
  destruct (k <? 0); [in_Q; now apply Qinv_lt_0_compat | easy].
Qed.

Lemma square_root_proof : Statement.square_root.
Proof.
  intros n; unfold is_true, square_root; generalize (Z.sqrt_spec n), (Z.sqrt_nonneg n); cbv zeta; lia.
Qed.

(** * Factorials *)

Lemma range_split a m b : a - 1 <= m <= b -> range a b = range a m ++ range (m + 1) b.
Proof.
  induction a as [a IH] using (well_founded_induction (Z.gt_wf (m + 1))); intros between.
  destruct (Z.eq_dec a (m + 1)) as [->|]; [now rewrite (range_empty _ m) by lia|].
  now rewrite (range_first a b), (range_first a m), IH by lia.
Qed.

Lemma range_last a b : a <= b -> range a b = range a (b - 1) ++ [b].
Proof.
  intros; now rewrite (range_split a (b - 1) b), Z.sub_add, (range_first b b), (range_empty (b + 1)) by lia.
Qed.

Lemma product_last a b f : a <= b -> product (range a b) f = product (range a (b - 1)) f * f b.
Proof. intros; unfold product; now rewrite range_last, fold_left_app. Qed.

Lemma factorial_next n : 0 <= n -> factorial (n + 1) = (n + 1) * factorial n.
Proof. intros; unfold factorial; rewrite product_last, Z.add_simpl_r by lia; ring. Qed.

Lemma naturals_ind (P : Z -> Prop) : P 0 -> (forall n, 0 <= n -> P n -> P (n + 1)) -> forall n, 0 <= n -> P n.
Proof. apply natlike_ind. Qed.

Lemma factorial_positive n : 0 <= n -> 0 < factorial n.
Proof. revert n; apply naturals_ind; [easy|]; intros n ? ?; rewrite factorial_next; nia. Qed.

Lemma factorial_zero_proof : Statement.factorial_zero.
Proof. intros n; apply implb_true_iff; now intros ->%Z.eqb_eq. Qed.

Lemma factorial_step_proof : Statement.factorial_step.
Proof. intros n; unfold is_true; pose proof (factorial_next (n - 1)) as next; rewrite Z.sub_add in next; lia. Qed.

(** * Binomial coefficients *)

Definition falling (n k : Z) := product (range 0 (k - 1)) (fun i => n - i).

Lemma falling_last n k : 0 <= k -> falling n (k + 1) = falling n k * (n - k).
Proof. intros; unfold falling; now rewrite Z.add_simpl_r, product_last. Qed.

Lemma falling_first n k : 0 <= k -> falling n (k + 1) = n * falling (n - 1) k.
Proof.
  revert k; apply naturals_ind; [rewrite falling_last by easy; change (1 * (n - 0) = n * 1); ring|].
  intros k ? IH; rewrite falling_last, IH, falling_last by lia; ring.
Qed.

Lemma factorial_divides_falling k : 0 <= k -> forall n, (factorial k | falling n k).
Proof.
  revert k; refine (naturals_ind _ _ _); [intros; apply Z.divide_1_l|]; intros k natural IH.
  assert (rise : forall n, (factorial (k + 1) | falling (n + 1) (k + 1) - falling n (k + 1))).
  { intros n; destruct (IH n) as [q E]; exists q.
    rewrite falling_first, falling_last, Z.add_simpl_r, factorial_next, E by easy; ring. }
  apply Z.peano_ind; [exists 0; now rewrite falling_first | |]; intros n [q E].
  - destruct (rise n) as [d D]; exists (q + d); unfold Z.succ; lia.
  - destruct (rise (n - 1)) as [d D]; exists (q - d); rewrite Z.sub_add in D; rewrite <- Z.sub_1_r; lia.
Qed.

(** The division in the definition is exact. *)
Lemma falling_by_binomial n k : 0 <= k -> falling n k = binomial n k * factorial k.
Proof.
  intros natural; unfold binomial; destruct (Z.ltb_spec k 0); [lia|]; fold (falling n k).
  destruct (factorial_divides_falling k natural n) as [q ->]; pose proof (factorial_positive k).
  now rewrite Z.div_mul by lia.
Qed.

Lemma binomial_last n k : 0 <= k -> (k + 1) * binomial n (k + 1) = (n - k) * binomial n k.
Proof.
  intros natural; apply (Z.mul_cancel_r _ _ (factorial k)); [pose proof (factorial_positive k); lia|].
  generalize (falling_last n k natural); rewrite !falling_by_binomial, factorial_next; lia.
Qed.

Lemma binomial_first n k : 0 <= k -> (k + 1) * binomial n (k + 1) = n * binomial (n - 1) k.
Proof.
  intros natural; apply (Z.mul_cancel_r _ _ (factorial k)); [pose proof (factorial_positive k); lia|].
  generalize (falling_first n k natural); rewrite !falling_by_binomial, factorial_next; lia.
Qed.

Lemma binomial_negative n k : k < 0 -> binomial n k = 0.
Proof. unfold binomial; now intros ->%Z.ltb_lt. Qed.

Lemma binomial_beyond n k : 0 <= n < k -> binomial n k = 0.
Proof.
  induction k as [k IH] using (well_founded_induction (Z.lt_wf 0)); intros beyond.
  pose proof (binomial_last n (k - 1) ltac:(lia)) as last; rewrite Z.sub_add in last.
  destruct (Z.eq_dec n (k - 1)); [nia|]; rewrite (IH (k - 1)) in last by lia; nia.
Qed.

Lemma binomial_edges_proof : Statement.binomial_edges.
Proof.
  intros n k; unfold is_true; pose proof (binomial_negative n k); pose proof (binomial_beyond n k).
  assert (k = 0 -> binomial n k = 1) by now intros ->. lia.
Qed.

Lemma binomial_last_factor_proof : Statement.binomial_last_factor.
Proof. intros n k; unfold is_true; pose proof (binomial_last n (k - 1)) as last; rewrite Z.sub_add in last; lia. Qed.

Lemma binomial_first_factor_proof : Statement.binomial_first_factor.
Proof. intros n k; unfold is_true; pose proof (binomial_first n (k - 1)) as first; rewrite Z.sub_add in first; lia. Qed.
