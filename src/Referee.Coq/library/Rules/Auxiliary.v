(** The words that only rules use. No theorem about a claim mentions them, so they need not be trusted. *)
From Referee Require Export Definitions.Words.

Definition cofactor (x y : Z) := x / gcd x y.

Definition point {V} {name : naming V} (G : graph) : V -> list Z :=
  match name with by_number => fun x => [x] | by_pair => fun p => [fst p; snd p] end.

(** By expansion along the first row, term for term as the kernel writes it out. *)
Fixpoint expansion (rank : nat) (rows : list (list Z)) : Z :=
  match rank with
  | O => 1
  | S smaller =>
      let minor j := expansion smaller (map (fun row => firstn j row ++ skipn (S j) row) (tl rows)) in
      fold_left (fun total j => let term := nth j (hd [] rows) 0 * minor j in if Nat.even j then total + term else total - term)
        (seq 0 rank) 0
  end.
Definition determinant (rows : list (list Z)) := expansion (length rows) rows.

(** The abbreviation [same] of the rules: Cramer's test that u - v is a combination of the periods. *)
Definition same (P : list (list Z)) (u v : list Z) :=
  all (indices P) (fun i =>
    determinant (each (indices P) (fun j => if j =? i then each (indices P) (fun k => item 0 u k - item 0 v k) else item [] P j))
    %% determinant P =? 0).

(** The first coordinates of v are a combination of the rows of P. *)
Definition spans (P : list (list Z)) (v : list Z) :=
  exists c : Z -> Z, forall k, 0 <= k < size P -> item 0 v k = sum (indices P) (fun i => c i * item 0 (item [] P i) k).

(** G was built on Z^k modulo the k periods P, with the steps S, none of them zero. *)
Record presents (G : graph) (P S : list (list Z)) : Prop := {
  presents_described : described G = true;
  presents_rank : length P = length (sides (group_of G)) /\ P <> [];
  presents_periods : Forall (fun p => length p = length P /\ number_of (group_of G) p = 0) P;
  presents_span : forall v, number_of (group_of G) v = 0 -> spans P v;
  presents_same : forall u v, same P u v = true <-> number_of (group_of G) u = number_of (group_of G) v;
  presents_steps : Forall (fun s => length s = length P /\ number_of (group_of G) s <> 0) S;
  presents_graph : G = cayley_graph (group_of G) (directed G) S;
}.
