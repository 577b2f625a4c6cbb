(** Z[rho]. The pair (x, y) is x + y rho, where rho^2 = rho - 1. *)
From Referee Require Export Definitions.Numbers.

Notation eisenstein := (Z * Z)%type (only parsing).
Definition from_coordinates (x y : Z) : eisenstein := (x, y).
Definition coordinates (z : eisenstein) : Z * Z := z.
Definition to_eisenstein (x : Z) := from_coordinates x 0.
Definition rho := from_coordinates 0 1.

Definition ring_eqb : eisenstein -> eisenstein -> bool := pair_eqb Z.eqb Z.eqb.
Definition ring_add (a b : eisenstein) := from_coordinates (fst a + fst b) (snd a + snd b).
Definition ring_subtract (a b : eisenstein) := from_coordinates (fst a - fst b) (snd a - snd b).
Definition ring_neg (a : eisenstein) := from_coordinates (- fst a) (- snd a).
Definition ring_multiply (a b : eisenstein) :=
  from_coordinates (fst a * fst b - snd a * snd b) (fst a * snd b + snd a * (fst b + snd b)).
Definition conjugate (z : eisenstein) := from_coordinates (fst z + snd z) (- snd z).
Definition norm (z : eisenstein) := fst z * fst z + fst z * snd z + snd z * snd z.

(** Only a unit has negative powers, and its inverse is its conjugate. *)
Definition ring_power (z : eisenstein) (k : Z) :=
  Nat.iter (Z.abs_nat k) (fun power => ring_multiply power (if k <? 0 then conjugate z else z)) (to_eisenstein 1).
Definition ring_sum {A} (xs : list A) f := fold_left (fun total x => ring_add total (f x)) xs (to_eisenstein 0).
Definition ring_product {A} (xs : list A) f := fold_left (fun total x => ring_multiply total (f x)) xs (to_eisenstein 1).

(** b/a is b times the conjugate of a, over the norm of a. *)
Definition ring_divides (a b : eisenstein) :=
  let scaled := ring_multiply b (conjugate a) in
  if norm a =? 0 then ring_eqb b (to_eisenstein 0) else (fst scaled %% norm a =? 0) && (snd scaled %% norm a =? 0).
Definition ring_congruent (a b alpha : eisenstein) := ring_divides alpha (ring_subtract a b).

(** The quotient with each coordinate rounded to the nearest integer, and upward from a half. *)
Definition ring_divide (a b : eisenstein) :=
  let scaled := ring_multiply a (conjugate b) in
  let nearest x := floor (to_rational (2 * x + norm b) /' to_rational (2 * norm b)) in
  from_coordinates (nearest (fst scaled)) (nearest (snd scaled)).
Definition ring_mod (a b : eisenstein) := ring_subtract a (ring_multiply (ring_divide a b) b).

(** No coordinate has a square above twice the norm. *)
Definition with_norm (n : Z) :=
  let near := range (- Z.sqrt (2 * n)) (Z.sqrt (2 * n)) in those (list_prod near near) (fun z => norm z =? n).

(** The common divisor of greatest norm that has x > 0 and y >= 0; zero if both are zero. *)
Definition ring_gcd (a b : eisenstein) :=
  let is_common z := (0 <? fst z) && (0 <=? snd z) && ring_divides z a && ring_divides z b in
  last (those (flat_map with_norm (divisors (gcd (norm a) (norm b)))) is_common) (to_eisenstein 0).

(** One remainder for each class, in the order of the vertices of the EJ graph. *)
Definition residues (alpha : eisenstein) :=
  let width := norm alpha / gcd (fst alpha) (snd alpha) in
  each (range 0 (norm alpha - 1)) (fun v => ring_mod (v mod width, v / width) alpha).
