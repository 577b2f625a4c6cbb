(** The integers, the rationals and elementary number theory. An operator with a prime is that of the rationals. *)
From Coq Require Import QArith Qround.
From Coq Require Import Qcanon.
From Referee Require Export Definitions.Lists.
Local Close Scope Qc_scope.
Local Close Scope Q_scope.

Notation rational := Qc.
Definition fraction (top : Z) (bottom : positive) : rational := Q2Qc (Qmake top bottom).
Definition to_rational (z : Z) := fraction z 1.

Definition rational_eqb (x y : rational) := Qeq_bool x y.
Definition rational_leb (x y : rational) := Qle_bool x y.
Definition rational_ltb (x y : rational) := negb (Qle_bool y x).
Definition rational_neg := Qcopp.
Definition rational_power (x : rational) (k : Z) := Qcpower (if k <? 0 then Qcinv x else x) (Z.abs_nat k).
Infix "+'" := Qcplus (at level 50, left associativity).
Infix "-'" := Qcminus (at level 50, left associativity).
Infix "*'" := Qcmult (at level 40, left associativity).
Infix "/'" := Qcdiv (at level 40, left associativity).
Infix "^'" := rational_power (at level 30, right associativity).
Infix "=?'" := rational_eqb (at level 70, no associativity).
Infix "<=?'" := rational_leb (at level 70, no associativity).
Infix "<?'" := rational_ltb (at level 70, no associativity).

Definition floor (x : rational) : Z := Qfloor x.
Definition ceiling (x : rational) := - floor (rational_neg x).
Definition to_integer := floor.
Definition is_integer (x : rational) := x =?' to_rational (floor x).

Definition abs (x : Z) := if 0 <=? x then x else - x.
Definition min (x y : Z) := if x <=? y then x else y.
Definition max (x y : Z) := if y <=? x then x else y.
Definition rational_abs x := if fraction 0 1 <=?' x then x else rational_neg x.
Definition rational_min x y := if x <=?' y then x else y.
Definition rational_max x y := if y <=?' x then x else y.

Definition folded {A} (operation : A -> A -> A) (xs : list A) (start : A) :=
  fold xs start (fun p => operation (fst p) (snd p)).
Definition min_of xs := folded min xs (item 0 xs 0).
Definition max_of xs := folded max xs (item 0 xs 0).
Definition rational_min_of xs := folded rational_min xs (item (fraction 0 1) xs 0).
Definition rational_max_of xs := folded rational_max xs (item (fraction 0 1) xs 0).
Definition rational_sum {A} (xs : list A) f := fold_left (fun total x => total +' f x) xs (fraction 0 1).
Definition rational_product {A} (xs : list A) f := fold_left (fun total x => total *' f x) xs (fraction 1 1).

(** What [undefined("...")] stands for. *)
Definition undefined := 0.

(** A remainder is never negative. *)
Definition remainder (x n : Z) := x mod Z.abs n.
Infix "%%" := remainder (at level 40, left associativity).

Definition square_root := Z.sqrt.
Definition factorial (n : Z) := product (range 1 n) (fun i => i).
Definition binomial (n k : Z) := if k <? 0 then 0 else product (range 0 (k - 1)) (fun i => n - i) / factorial k.

Definition divides (a b : Z) := if a =? 0 then b =? 0 else b %% a =? 0.
Definition congruent (a b n : Z) := divides n (a - b).
Definition gcd := Z.gcd.
Definition lcm := Z.lcm.
Definition gcd_of xs := folded gcd xs 0.
Definition lcm_of xs := folded lcm xs 1.

(** Euclid's algorithm on rows (r, x, y) with r = a x + b y. The remainder halves at least every second step. *)
Fixpoint euclid (steps : nat) (row next : Z * Z * Z) : Z * Z :=
  let '((r, x, y), (r', x', y')) := (row, next) in
  match steps with
  | S steps' => if r' =? 0 then (if r <? 0 then (- x, - y) else (x, y))
                else let q := Z.quot r r' in euclid steps' next (r - q * r', x - q * x', y - q * y')
  | O => (x, y)
  end.
Definition bezout (a b : Z) := euclid (Z.to_nat (2 * Z.log2 (Z.abs b) + 4)) (a, 1, 0) (b, 0, 1).

Definition divisors (n : Z) := those (range 1 n) (fun d => divides d n).
Definition is_prime (n : Z) := (2 <=? n) && all (range 2 (n - 1)) (fun d => negb (divides d n)).
Definition prime_factors (n : Z) := those (divisors n) is_prime.
Definition valuation (n p : Z) := least (Z.log2 (Z.abs n)) (fun e => negb (divides (p ^ (e + 1)) n)).

Definition units (n : Z) := those (range 0 (n - 1)) (fun a => gcd a n =? 1).
Definition totient (n : Z) := size (units n).
Definition inverse_mod (a n : Z) := least n (fun x => congruent (a * x) 1 n).
Definition multiplicative_order (a n : Z) := least n (fun k => (0 <? k) && congruent (a ^ k) 1 n).
Definition square_roots (a n : Z) := those (range 0 (n - 1)) (fun x => congruent (x * x) a n).
Definition legendre (a p : Z) := size (square_roots a p) - 1.
Definition roots_mod (coefficients : list Z) (n : Z) :=
  those (range 0 (n - 1)) (fun x => divides n (fold_right (fun c rest => c + x * rest) 0 coefficients)).

(** The products of at most n of the generators, which are all of them. *)
Definition subgroup (n : Z) (generators : list Z) :=
  Nat.iter (Z.to_nat n) (fun H => set Z.ltb (H ++ flat_map (fun h => each generators (fun g => h * g %% n)) H)) [1 %% n].
Definition is_unit_subgroup (n : Z) (H : list Z) :=
  member H (1 %% n) && all H (fun g => all H (fun h => member H (g * h %% n))).
Definition unit_subgroups (n : Z) :=
  each (sort (pair_ltb Z.ltb (list_ltb Z.ltb)) (each (those (subsets (units n)) (is_unit_subgroup n)) (fun H => (size H, H)))) snd.
