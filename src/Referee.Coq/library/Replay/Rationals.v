(** The rationals as an ordered field that contains the integers. [in_Q] turns a goal about them into one about [Q]. *)
From Coq Require Import Lia QArith Qround Qcanon Lqa.
From Referee Require Export Replay.Logic.
Local Close Scope Qc_scope.
Local Close Scope Q_scope.

Lemma rational_eq (x y : rational) : x = y <-> (x == y)%Q.
Proof. split; [now intros -> | apply Qc_is_canon]. Qed.
Lemma eqb_in_Q x y : (x =?' y) = true <-> (x == y)%Q. Proof. apply Qeq_bool_iff. Qed.
Lemma leb_in_Q x y : (x <=?' y) = true <-> (x <= y)%Q. Proof. apply Qle_bool_iff. Qed.
Lemma ltb_in_Q x y : (x <?' y) = true <-> (x < y)%Q.
Proof. unfold rational_ltb; rewrite negb_true_iff, <- not_true_iff_false, Qle_bool_iff; lra. Qed.

Lemma fraction_in_Q n d : (fraction n d == n # d)%Q. Proof. apply Qred_correct. Qed.
Lemma to_rational_in_Q z : (to_rational z == inject_Z z)%Q. Proof. apply Qred_correct. Qed.
Lemma add_in_Q x y : (x +' y == x + y)%Q. Proof. apply Qred_correct. Qed.
Lemma multiply_in_Q x y : (x *' y == x * y)%Q. Proof. apply Qred_correct. Qed.
Lemma neg_in_Q x : (rational_neg x == - x)%Q. Proof. apply Qred_correct. Qed.
Lemma inverse_in_Q x : (Qcinv x == / x)%Q. Proof. apply Qred_correct. Qed.
Lemma subtract_in_Q x y : (x -' y == x - y)%Q. Proof. unfold Qcminus; now rewrite add_in_Q, neg_in_Q. Qed.
Lemma divide_in_Q x y : (x /' y == x / y)%Q. Proof. unfold Qcdiv; now rewrite multiply_in_Q, inverse_in_Q. Qed.

#[global] Hint Rewrite rational_eq eqb_in_Q leb_in_Q ltb_in_Q to_rational_in_Q fraction_in_Q
  add_in_Q subtract_in_Q multiply_in_Q divide_in_Q neg_in_Q inverse_in_Q : in_Q.
Ltac in_Q := unfold is_true in *; autorewrite with in_Q in *.

Lemma to_rational_add a b : to_rational (a + b) = to_rational a +' to_rational b.
Proof. in_Q; now rewrite inject_Z_plus. Qed.
Lemma to_rational_multiply a b : to_rational (a * b) = to_rational a *' to_rational b.
Proof. in_Q; now rewrite inject_Z_mult. Qed.
Lemma to_rational_neg a : to_rational (- a) = rational_neg (to_rational a).
Proof. in_Q; now rewrite inject_Z_opp. Qed.
Lemma to_rational_subtract a b : to_rational (a - b) = to_rational a -' to_rational b.
Proof. unfold Z.sub; now rewrite to_rational_add, to_rational_neg. Qed.
Lemma to_rational_power a (k : nat) : to_rational (a ^ Z.of_nat k) = Qcpower (to_rational a) k.
Proof. induction k as [|k IH]; [easy|]. now rewrite Nat2Z.inj_succ, Z.pow_succ_r, to_rational_multiply, IH by lia. Qed.

Lemma eqb_in_rationals a b : (a =? b) = (to_rational a =?' to_rational b).
Proof. apply eq_true_iff_eq; in_Q; now rewrite inject_Z_injective, Z.eqb_eq. Qed.
Lemma leb_in_rationals a b : (a <=? b) = (to_rational a <=?' to_rational b).
Proof. apply eq_true_iff_eq; in_Q; now rewrite <- Zle_Qle, Z.leb_le. Qed.
Lemma ltb_in_rationals a b : (a <? b) = (to_rational a <?' to_rational b).
Proof. apply eq_true_iff_eq; in_Q; now rewrite <- Zlt_Qlt, Z.ltb_lt. Qed.

Lemma floor_spec x z : floor x = z <-> (inject_Z z <= x < inject_Z z + 1)%Q.
Proof.
  pose proof (Qfloor_le x); pose proof (Qlt_floor x) as above; rewrite inject_Z_plus in above.
  change (inject_Z 1) with 1%Q in above; unfold floor; split; [now intros <- | intros bounds].
  assert (Qfloor x < z + 1 /\ z < Qfloor x + 1); [|lia].
  rewrite !Zlt_Qlt, !inject_Z_plus; change (inject_Z 1) with 1%Q; lra.
Qed.

Lemma floor_split x w r : x = to_rational w +' r -> floor x = w + floor r.
Proof.
  intros ->; apply floor_spec; pose proof (proj1 (floor_spec r _) eq_refl).
  in_Q; rewrite inject_Z_plus; lra.
Qed.

Lemma floor_quotient_eq x n : floor (to_rational x /' to_rational n) = x / n.
Proof. unfold floor; in_Q; symmetry; apply Zdiv_Qdiv. Qed.

Lemma remainder_by_floor x m : negb (m =? 0) -> x %% m = x - Z.abs m * floor (to_rational x /' to_rational (Z.abs m)).
Proof. unfold is_true; intros; rewrite floor_quotient_eq; apply Z.mod_eq; lia. Qed.

Lemma divide_by_inverse a b : a /' b = a *' (fraction 1 1 /' b).
Proof. in_Q; unfold Qdiv; ring. Qed.

Lemma negative_power a (k : positive) : a ^' Zneg k = (fraction 1 1 /' a) ^' Zpos k.
Proof. unfold rational_power; cbn [Z.ltb Z.compare Z.abs_nat]; f_equal; in_Q; unfold Qdiv; ring. Qed.
