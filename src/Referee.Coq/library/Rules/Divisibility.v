(** The rules of divisibility: remainders, common divisors, Euclid's algorithm and primes. *)
From Coq Require Import Lia.
From Referee Require Export Rules.Statements Replay.Rationals.

(** * Remainders *)

Lemma positive_modulus x n : 0 < n -> x %% n = x mod n.
Proof. intros; unfold remainder; now rewrite Z.abs_eq by lia. Qed.

Lemma remainder_proof : Statement.remainder.
Proof.
  intros x n; apply implb_true_iff; intros positive; rewrite floor_quotient_eq, positive_modulus by lia.
  pose proof (Z.mod_pos_bound x n); pose proof (Z.mod_eq x n); lia.
Qed.

Lemma remainder_sign_proof : Statement.remainder_sign.
Proof. intros x n; unfold is_true, remainder; rewrite Z.abs_opp; lia. Qed.

Lemma remainder_multiple_proof : Statement.remainder_multiple.
Proof.
  intros x n; apply implb_true_iff; intros nonzero; rewrite floor_quotient_eq.
  assert (n | x - x %% n) as [q E].
  { apply Z.divide_abs_l; exists (x / Z.abs n); unfold remainder; rewrite Z.mod_eq; lia. }
  rewrite E, Z.div_mul; lia.
Qed.

Lemma remainder_of x n q r : x = q * n + r -> 0 <= r < n -> x %% n = r.
Proof. intros; rewrite positive_modulus by lia; symmetry; apply (Z.mod_unique_pos x n q); lia. Qed.

Lemma remainder_unique_proof : Statement.remainder_unique.
Proof. intros x n q r; unfold is_true; pose proof (remainder_of x n q r); lia. Qed.

Lemma remainder_scaled_proof : Statement.remainder_scaled.
Proof.
  intros x n k q r; apply implb_true_iff; unfold gcd; intros given.
  destruct (Z.gauss n k (x - r)) as [p E]; [exists q; lia | rewrite Z.gcd_comm; lia|].
  apply Z.eqb_eq, (remainder_of x n p); lia.
Qed.

Lemma remainder_equal_proof : Statement.remainder_equal.
Proof.
  intros x y n q; apply implb_true_iff; intros [positive ->%Z.eqb_eq]%andb_true_iff.
  rewrite !positive_modulus, Z.mod_add; lia.
Qed.

(** * Euclid's algorithm *)

Lemma remainder_halves r s : s <> 0 -> Z.abs s <= Z.abs r -> 2 * Z.abs (Z.rem r s) < Z.abs r.
Proof.
  intros nonzero smaller; rewrite <- Z.rem_abs, Z.rem_mod_nonneg by lia.
  pose proof (Z.mod_pos_bound (Z.abs r) (Z.abs s)); pose proof (Z.div_mod (Z.abs r) (Z.abs s)).
  pose proof (Z.div_str_pos (Z.abs r) (Z.abs s)); nia.
Qed.

(** From the remainders r and s, the algorithm ends within so many steps. *)
Fixpoint ends_within (steps : nat) (r s : Z) : Prop :=
  match steps with O => False | S fewer => s <> 0 -> ends_within fewer s (Z.rem r s) end.

Lemma euclid_ends (bits : nat) : forall steps r s,
  Z.abs s < 2 ^ Z.of_nat bits -> (2 * bits < steps)%nat -> ends_within steps r s.
Proof.
  induction bits as [|bits IH]; intros steps r s small enough.
  - destruct steps; cbn in *; lia.
  - destruct steps as [|[|steps]]; [lia..|]; intros first second; apply IH; [|lia].
    rewrite Nat2Z.inj_succ, Z.pow_succ_r in small by lia.
    pose proof (Z.rem_bound_abs r s first); pose proof (remainder_halves s _ second); lia.
Qed.

Lemma euclid_combination a b steps : forall r x y r' x' y',
  ends_within steps r r' -> r = a * x + b * y -> r' = a * x' + b * y' ->
  let found := euclid steps (r, x, y) (r', x', y') in Z.gcd r r' = a * fst found + b * snd found.
Proof.
  induction steps as [|steps IH]; [easy|]; intros r x y r' x' y' ends row next; cbn [euclid].
  destruct (Z.eqb_spec r' 0) as [->|nonzero].
  - rewrite Z.gcd_0_r; destruct (Z.ltb_spec r 0); cbn [fst snd]; lia.
  - cbv zeta; rewrite <- IH; [| |easy|].
    + now rewrite <- Z.add_opp_r, <- Z.mul_opp_l, Z.gcd_add_mult_diag_r, Z.gcd_comm.
    + rewrite Z.mul_comm, <- Z.rem_eq by easy; now apply ends.
    + generalize (r ÷ r'); intros q; subst r r'; ring.
Qed.

Lemma bezout_combination a b : gcd a b = a * fst (bezout a b) + b * snd (bezout a b).
Proof.
  apply euclid_combination; [|ring..]; pose proof (Z.log2_nonneg (Z.abs b)).
  apply (euclid_ends (Z.to_nat (Z.succ (Z.log2 (Z.abs b))))); [|lia]; rewrite Z2Nat.id by lia.
  destruct (Z.eq_dec b 0) as [->|]; [easy | apply Z.log2_spec; lia].
Qed.

Lemma gcd_combination_proof : Statement.gcd_combination.
Proof. intros x y; rewrite <- bezout_combination, Z.eqb_refl; apply Z.leb_le, Z.gcd_nonneg. Qed.

(** * Common divisors *)

Lemma abs_is_abs x : abs x = Z.abs x.
Proof. unfold abs; destruct (Z.leb_spec 0 x); lia. Qed.

Lemma gcd_times_cofactor x y : x = gcd x y * cofactor x y.
Proof.
  unfold cofactor, gcd; destruct (Z.gcd_divide_l x y) as [q E]; revert E; generalize (Z.gcd x y); intros g ->.
  destruct (Z.eq_dec g 0) as [->|]; [|rewrite Z.div_mul]; lia.
Qed.

Lemma gcd_divides_combination x y u v : (Z.gcd x y | u * x + v * y).
Proof. apply Z.divide_add_r; apply Z.divide_mul_r; [apply Z.gcd_divide_l | apply Z.gcd_divide_r]. Qed.

Lemma gcd_divides_proof : Statement.gcd_divides.
Proof.
  intros x y; generalize (gcd_times_cofactor x y), (gcd_times_cofactor y x), (Z.gcd_nonneg x y).
  unfold is_true, gcd; rewrite (Z.gcd_comm y x); lia.
Qed.

Lemma gcd_zero_proof : Statement.gcd_zero.
Proof. intros x; rewrite abs_is_abs; apply Z.eqb_eq, Z.gcd_0_r. Qed.

Lemma gcd_scaled_proof : Statement.gcd_scaled.
Proof. intros k x y; unfold gcd; rewrite abs_is_abs, Z.gcd_mul_mono_l, Z.eqb_refl; apply Z.leb_le, Z.gcd_nonneg. Qed.

Lemma gcd_equal_proof : Statement.gcd_equal.
Proof.
  intros x y u v p q r s; apply implb_true_iff; rewrite !andb_true_iff, !Z.eqb_eq; intros [[U V] unit].
  apply Z.divide_antisym_nonneg; try apply Z.gcd_nonneg; apply Z.gcd_greatest.
  1, 2: subst; apply gcd_divides_combination.
  all: pose (d := p * s - q * r).
  - replace x with (d * s * u + - d * q * v); [apply gcd_divides_combination|].
    rewrite <- (Z.mul_1_l x), <- unit; subst d u v; ring.
  - replace y with (- d * r * u + d * p * v); [apply gcd_divides_combination|].
    rewrite <- (Z.mul_1_l y), <- unit; subst d u v; ring.
Qed.

Lemma coprime_proof : Statement.coprime.
Proof.
  intros x y u v k; apply implb_true_iff; rewrite andb_true_iff, orb_true_iff, !Z.eqb_eq; intros [<- unit].
  apply Z.divide_1_r_nonneg; [apply Z.gcd_nonneg|]; destruct unit as [<- | <-]; [apply gcd_divides_combination|].
  apply Z.gcd_greatest; [apply gcd_divides_combination | apply Z.gcd_divide_r].
Qed.

Lemma lcm_by_cofactor_proof : Statement.lcm_by_cofactor.
Proof. intros x y; unfold cofactor, gcd; rewrite abs_is_abs, Z.gcd_comm; apply Z.eqb_refl. Qed.

(** * Primes and divisors *)

Lemma divides_by_remainder d n : d <> 0 -> divides d n = (n %% d =? 0).
Proof. unfold divides; now intros ->%Z.eqb_neq. Qed.

Lemma prime_indivisible_proof : Statement.prime_indivisible.
Proof.
  intros p d; apply implb_true_iff; unfold is_prime, all; rewrite !andb_true_iff, forallb_forall.
  intros [[[large indivisible] proper] other]; destruct (Z_lt_le_dec d p).
  - rewrite <- divides_by_remainder by lia; apply indivisible, in_range; lia.
  - rewrite (remainder_of p d 0 p); lia.
Qed.

Lemma divisor_proof : Statement.divisor.
Proof.
  intros n d; apply implb_true_iff; intros _; apply eqb_true_iff, eq_true_iff_eq; unfold divisors, those.
  rewrite (contains_in _), filter_In, in_range; destruct (Z.eq_dec d 0); [|rewrite divides_by_remainder]; lia.
Qed.
