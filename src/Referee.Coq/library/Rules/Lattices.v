(** [plane_modulo] is the plane modulo the lattice with the basis (a, b), (c, d). *)
From Coq Require Import Lia.
From Referee Require Export Rules.Groups Rules.Cramer.

Section Lattice.
  Variables (a b c d n h : Z) (test : Z -> Z -> bool) (ej : bool).
  Let A := plane_modulo n h test ej.
  Let lattice := in_lattice a b c d.

  (** The arguments of [plane_modulo] are the index, the least positive height, and the membership of the lattice. *)
  Record describes_lattice : Prop := {
    index_positive : 0 < n;
    index_determinant : n = a * d - b * c;
    height_gcd : h = Z.gcd b d;
    test_membership : forall x y, test x y = true <-> lattice x y;
  }.
  Hypothesis described : describes_lattice.

  Lemma lattice_linear i j x y x' y' x'' y'' :
    lattice x y -> lattice x' y' -> x'' = i * x + j * x' -> y'' = i * y + j * y' -> lattice x'' y''.
  Proof.
    intros (p & q & -> & ->) (p' & q' & -> & ->) -> ->; exists (i * p + j * p'), (i * q + j * q'); split; ring.
  Qed.

  Lemma lattice_height x y : lattice x y -> (h | y).
  Proof.
    intros (i & j & _ & ->); rewrite (height_gcd described).
    auto using Z.divide_add_r, Z.divide_mul_r, Z.gcd_divide_l, Z.gcd_divide_r.
  Qed.

  Lemma lattice_width : exists w, 0 < w /\ 0 < h /\ n = w * h /\ forall x, lattice x 0 <-> (w | x).
  Proof.
    destruct described as [Hn En Eh _]; pose proof (Z.gcd_nonneg b d) as sign.
    destruct (Z.gcd_divide_l b d) as [b' Eb], (Z.gcd_divide_r b d) as [d' Ed].
    destruct (Z.gcd_bezout b d _ eq_refl) as (p & q & bezout); rewrite <- Eh in *; clear Eh.
    assert (En' : n = (a * d' - b' * c) * h) by (rewrite En, Eb, Ed; ring).
    assert (Hh : 0 < h) by (destruct (Z.eq_dec h 0) as [E|]; [rewrite E in En'|]; lia).
    assert (coprime : p * b' + q * d' = 1) by (apply (Z.mul_reg_r _ _ h); [|rewrite Eb, Ed in bezout]; lia).
    exists (a * d' - b' * c); split; [apply (Z.mul_pos_cancel_r _ h); lia|]; do 2 (split; [easy|]); intros x; split.
    - intros (i & j & -> & level); exists (q * i - p * j).
      assert (flat : i * b' + j * d' = 0) by (apply (Z.mul_reg_r _ _ h); [|rewrite Eb, Ed in level]; lia).
      transitivity ((i * a + j * c) * (p * b' + q * d') - (p * a + q * c) * (i * b' + j * d'));
        [rewrite coprime, flat|]; ring.
    - intros [k ->]; exists (k * d'), (- k * b'); rewrite Eb, Ed; split; ring.
  Qed.

  Lemma lattice_shift w : 0 < w -> lattice w 0 -> lattice (least w (fun x => test x h)) h.
  Proof.
    intros Hw across; destruct described as [_ _ Eh member].
    destruct (Z.gcd_bezout b d h (eq_sym Eh)) as (p & q & bezout); set (x := p * a + q * c).
    assert (reduced : lattice (x mod w) h).
    { apply (lattice_linear 1 (- (x / w)) x h w 0); [now exists p, q | easy | rewrite Z.mod_eq | ]; lia. }
    pose proof (Z.mod_pos_bound x w Hw); apply member, (least_holds w (fun x => test x h)).
    transitivity (x mod w); [now apply least_le, member | lia].
  Qed.

  Lemma lattice_cardinal : cardinal A = n.
  Proof.
    destruct lattice_width as (w & Hw & Hh & E & _); unfold A, plane_modulo, cardinal; cbn [sides fold_right].
    rewrite E, Z.div_mul, !Z2Pos.id; lia.
  Qed.

  Lemma lattice_numbers u v :
    number_of A u = number_of A v <-> lattice (item 0 u 0 - item 0 v 0) (item 0 u 1 - item 0 v 1).
  Proof.
    destruct lattice_width as (w & Hw & Hh & E & level); unfold A, plane_modulo.
    rewrite plane_eq_iff, E, Z.div_mul, !Z2Pos.id by lia.
    assert (across : lattice w 0) by now apply level.
    pose proof (lattice_shift w Hw across) as upward; set (s := least w _) in *.
    generalize (item 0 u 0 - item 0 v 0) (item 0 u 1 - item 0 v 1); intros x y; split.
    - intros (i & j & -> & ->); apply (lattice_linear i j w 0 s h); easy || ring.
    - intros inside; destruct (lattice_height x y inside) as [j Hj].
      destruct (proj1 (level (x - j * s))) as [i Hi]; [|exists i, j; lia].
      apply (lattice_linear 1 (- j) x y s h); easy || lia.
  Qed.

  Lemma lattice_zero v : number_of A v = 0 <-> lattice (item 0 v 0) (item 0 v 1).
  Proof. rewrite <- (number_nil A) at 1; now rewrite lattice_numbers, !item_nil, !Z.sub_0_r. Qed.

  Lemma lattice_presents S : (forall s, In s S -> length s = 2%nat /\ number_of A s <> 0) ->
    presents (cayley_graph A false S) [[a; b]; [c; d]] S.
  Proof.
    intros steps; split; try easy; change (group_of _) with A.
    - repeat constructor; apply lattice_zero; [exists 1, 0 | exists 0, 1]; cbv -[Z.add Z.mul]; lia.
    - intros v (i & j & Hx & Hy)%lattice_zero; exists (item 0 [i; j]); intros k Hk.
      now assert (k = 0 \/ k = 1) as [-> | ->] by (cbn in Hk; lia).
    - intros u v; rewrite lattice_numbers; apply same_plane; destruct described; lia.
    - now apply Forall_forall.
  Qed.
End Lattice.
