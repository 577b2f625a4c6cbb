(** Truth values, tuples and lists. Every function is total. Where Referee's word has no value, the result here is
    arbitrary, and a theorem's [side_condition] says that this does not happen. *)
From Coq Require Export ZArith Bool List.
Export ListNotations.
Global Open Scope Z_scope.

Coercion is_true : bool >-> Sortclass.
Infix "==>" := implb (at level 55, right associativity).

(** Marks the condition under which the next clause of a claim has a value. *)
Definition side_condition (condition : bool) := condition.

Definition range (a b : Z) : list Z := map (fun i => a + Z.of_nat i) (seq 0 (Z.to_nat (b - a + 1))).

(** The least integer from 0 to the bound that has a property, or else the next one. *)
Definition least (bound : Z) (p : Z -> bool) : Z :=
  match find p (range 0 bound) with Some t => t | None => bound + 1 end.

Section Items.
  Context {A B : Type}.
  Definition size (xs : list A) := Z.of_nat (length xs).
  Definition item (default : A) (xs : list A) (i : Z) := nth (Z.to_nat i) xs default.
  Definition indices (xs : list A) := range 0 (size xs - 1).
  Definition all (xs : list A) (p : A -> bool) := forallb p xs.
  Definition every (xs : list A) (P : A -> Prop) := fold_right (fun x rest => P x /\ rest) (is_true true) xs.
  Definition any (xs : list A) (p : A -> bool) := existsb p xs.
  Definition those (xs : list A) (p : A -> bool) := filter p xs.
  Definition count (xs : list A) (p : A -> bool) := size (those xs p).
  Definition each (xs : list A) (f : A -> B) := map f xs.
  Definition fold (xs : list A) (start : B) (f : B * A -> B) := fold_left (fun value x => f (value, x)) xs start.
  Definition sum (xs : list A) (f : A -> Z) := fold_left (fun total x => total + f x) xs 0.
  Definition product (xs : list A) (f : A -> Z) := fold_left (fun total x => total * f x) xs 1.

  (** Every way to choose one item from each list. *)
  Fixpoint choices (options : list (list A)) : list (list A) :=
    match options with
    | [] => [[]]
    | xs :: rest => flat_map (fun x => map (cons x) (choices rest)) xs
    end.
  Definition sequences (xs : list A) (n : Z) := choices (repeat xs (Z.to_nat n)).

  Fixpoint subsets (xs : list A) : list (list A) :=
    match xs with
    | [] => [[]]
    | x :: rest => subsets rest ++ map (cons x) (subsets rest)
    end.
End Items.

Section Equality.
  Context {A B : Type} (eqb : A -> A -> bool) (eqb' : B -> B -> bool).
  Definition pair_eqb (p q : A * B) := eqb (fst p) (fst q) && eqb' (snd p) (snd q).
  Fixpoint list_eqb (xs ys : list A) :=
    match xs, ys with
    | [], [] => true
    | x :: xs, y :: ys => eqb x y && list_eqb xs ys
    | _, _ => false
    end.
  Definition contains (xs : list A) (x : A) := any xs (eqb x).

  (** The value is an item, and no earlier item stops the scan. *)
  Fixpoint reached (xs : list A) (stops : A -> bool) (x : A) :=
    match xs with
    | [] => false
    | y :: rest => eqb x y || negb (stops y) && reached rest stops x
    end.

  Fixpoint first_of_each (seen : list A) (pairs : list (A * B)) : list B :=
    match pairs with
    | [] => []
    | (key, value) :: rest => (if contains seen key then [] else [value]) ++ first_of_each (key :: seen) rest
    end.
End Equality.

Definition member := contains Z.eqb.
Definition same_items := list_eqb Z.eqb.

(** Orders, each given by its strict comparison. Tuples and lists compare part by part. *)
Section Order.
  Context {A B : Type} (ltb : A -> A -> bool) (ltb' : B -> B -> bool).
  Definition bool_ltb (a b : bool) := negb a && b.
  Definition pair_ltb (p q : A * B) := ltb (fst p) (fst q) || negb (ltb (fst q) (fst p)) && ltb' (snd p) (snd q).
  Fixpoint list_ltb (xs ys : list A) :=
    match xs, ys with
    | _, [] => false
    | [], _ => true
    | x :: xs, y :: ys => ltb x y || negb (ltb y x) && list_ltb xs ys
    end.
  Definition ties (x y : A) := negb (ltb x y || ltb y x).
  Definition insert (x : A) (xs : list A) := those xs (fun y => ltb y x) ++ x :: those xs (fun y => negb (ltb y x)).
  Definition sort (xs : list A) := fold_right insert [] xs.
  Definition set (xs : list A) := fold_right (fun x rest => if contains ties rest x then rest else insert x rest) [] xs.
  Definition grouped (pairs : list (A * B)) :=
    each (set (each pairs fst)) (fun key => (key, each (those pairs (fun p => ties (fst p) key)) snd)).
End Order.
