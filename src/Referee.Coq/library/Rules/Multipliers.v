(** An automorphism that permutes the signed steps in one cycle, with the translations, takes any arc to any other.
    On a circulant, its powers are the complement of a Frobenius group if they differ from 1 by units. *)
From Coq Require Import Lia Permutation Znumtheory.
From Referee Require Export Rules.Homomorphisms Rules.Sets.
From Referee Require Import Rules.Statements.

Definition turns P (C : list (list Z)) M (cycle : list Z) :=
  (0 <? size C) && (size cycle =? size C) && all (indices C) (fun j => contains Z.eqb cycle j)
  && all (indices cycle) (fun i =>
       same P (image M (item [] C (item 0 cycle i))) (item [] C (item 0 (cycle ++ cycle) (i + 1)))).

Lemma iter_plus {A} (f : A -> A) j k x : Nat.iter (j + k) f x = Nat.iter j f (Nat.iter k f x).
Proof. induction j; cbn; now f_equal. Qed.

(** The signed steps are the orbit of one of them under m, which returns to it after the period. *)
Record single_orbit G S (m : Z -> Z) (first : Z) (period : nat) : Prop := {
  orbit_nonempty : (0 < period)%nat;
  orbit_returns : Nat.iter period m first = first;
  orbit_steps : forall c, In c (connection G S) <-> exists k, (k < period)%nat /\ c = Nat.iter k m first;
}.

Section Turning.
  Context {G P S M cycle} {m : Z -> Z} (HG : presents G P S) (turning : turns P (signed S) M cycle = true).
  Hypothesis represents : forall p, m (number_of (group_of G) p) = number_of (group_of G) (image M p).
  Let step j := number_of (group_of G) (item [] (signed S) j).

  Lemma cycle_size : 0 < size cycle /\ size cycle = size (signed S).
  Proof. unfold turns in turning; lia. Qed.

  Lemma cycle_permutes : Permutation (indices (signed S)) cycle.
  Proof.
    apply NoDup_Permutation_bis; [apply range_distinct | |].
    - pose proof cycle_size; pose proof (indices_size (signed S)); unfold size in *; lia.
    - apply andb_true_iff in turning as [[_ listed]%andb_true_iff _]; rewrite all_indices_iff in listed.
      now intros j ?%index_iff%listed%member_in.
  Qed.

  Lemma turned_to k :
    (k <= length cycle)%nat -> Nat.iter k m (step (item 0 cycle 0)) = step (nth k (cycle ++ cycle) 0).
  Proof.
    pose proof cycle_size as sizes; apply andb_true_iff in turning as [_ next]; rewrite all_indices_iff in next.
    unfold size in *; induction k as [|k IH]; intros Hk; [now rewrite app_nth1 by lia|].
    change (Nat.iter _ m ?c) with (m (Nat.iter k m c)) at 1; rewrite IH, app_nth1 by lia.
    specialize (next (Z.of_nat k) ltac:(lia)); apply (presents_same _ _ _ HG) in next.
    unfold step; rewrite represents; unfold item at 2 4 in next.
    now rewrite Z.add_1_r, <- Nat2Z.inj_succ, !Nat2Z.id in next.
  Qed.

  Lemma turns_single_orbit : single_orbit G S m (step (item 0 cycle 0)) (length cycle).
  Proof.
    pose proof cycle_size as sizes; unfold size in sizes; split; [lia | |].
    - now rewrite turned_to, app_nth2, Nat.sub_diag by lia.
    - intros c; split.
      + intros (? & <- & (j & Hj%index_iff & <-)%(in_items []))%in_map_iff; rewrite cycle_permutes in Hj.
        apply (In_nth _ _ 0) in Hj as (k & Hk & <-); exists k; now rewrite turned_to, app_nth1 by lia.
      + intros (k & Hk & ->); rewrite turned_to, app_nth1 by lia.
        unfold step; apply in_map, item_in, index_iff; rewrite cycle_permutes; now apply nth_In.
  Qed.
End Turning.

Section Orbit.
  Context {G S m first period} (orbit : single_orbit G S m first period).

  Lemma orbit_stays k : In (Nat.iter k m first) (connection G S).
  Proof.
    destruct orbit as [nonempty returns steps]; apply steps; induction k as [|k (j & Hj & E)]; [now exists O|].
    change (Nat.iter (Datatypes.S k) m first) with (m (Nat.iter k m first)); rewrite E.
    destruct (Nat.eq_dec (1 + j) period) as [<-|]; [now exists O | exists (1 + j)%nat; split; [lia | easy]].
  Qed.

  Lemma orbit_transitive c d : In c (connection G S) -> In d (connection G S) -> exists k, Nat.iter k m c = d.
  Proof.
    destruct orbit as [_ returns steps]; intros (i & Hi & ->)%steps (j & _ & ->)%steps; exists (j + (period - i))%nat.
    now rewrite iter_plus, <- (iter_plus m _ i), Nat.sub_add, returns by lia.
  Qed.

  Lemma orbit_carries : carries G S G S m.
  Proof.
    destruct orbit as [nonempty returns steps]; intros c; split.
    - intros (k & _ & ->)%steps; rewrite <- returns, <- iter_plus.
      replace (k + period)%nat with (1 + (k + period - 1))%nat by lia; apply (in_map m), orbit_stays.
    - intros (? & <- & (k & _ & ->)%steps)%in_map_iff; apply (orbit_stays (1 + k)).
  Qed.
End Orbit.

(** * The affine maps *)

Definition affine A (m : Z -> Z) (k : nat) (t v : Z) := group_add A (Nat.iter k m v) t.

Lemma power_additive {A m} : additive A A m -> forall k, additive A A (Nat.iter k m).
Proof.
  intros [into adds] k; induction k as [|k [IHinto IHadds]]; [easy|].
  split; intros; change (Nat.iter (S k) m ?v) with (m (Nat.iter k m v)); rewrite ?IHadds; auto.
Qed.

Lemma translation_onto A t : element A t -> onto A A (fun v => group_add A v t).
Proof. intros Ht w Hw; exists (difference A w t); split; [easy | group_law A]. Qed.

Lemma translation_isomorphism G t (A := group_of G) :
  described G = true -> element A t -> isomorphism_by G G (fun v => group_add A v t).
Proof.
  destruct G; [|easy]; intros _ Ht; split; [easy | intros v _; apply add_element | now apply translation_onto |].
  intros u v Hu Hv; now apply arc_translate.
Qed.

Section Affine.
  Context {G P S m first period} (HG : is_undirected_cayley G P S) (orbit : single_orbit G S m first period).
  Let A := group_of G.
  Hypothesis (Hm : additive A A m) (reaches : onto A A m).

  Lemma affine_isomorphism k t : element A t -> isomorphism_by G G (affine A m k t).
  Proof.
    intros Ht; apply (isomorphism_compose G G G (Nat.iter k m) (fun v => group_add A v t)).
    - induction k as [|k IH]; [apply isomorphism_identity|]. apply (isomorphism_compose G G G _ m IH).
      now apply (carried_isomorphism HG HG Hm (orbit_carries orbit)).
    - apply translation_isomorphism; [apply HG | easy].
  Qed.

  Lemma affine_difference k t u v : element A t -> element A u -> element A v ->
    difference A (affine A m k t v) (affine A m k t u) = Nat.iter k m (difference A v u).
  Proof.
    intros; pose proof (power_additive Hm k) as Hk; rewrite (additive_difference Hk) by easy.
    apply difference_translate; try easy; now apply Hk.
  Qed.

  Lemma affine_transitive u v x y : arc G u v = true -> arc G x y = true ->
    exists k t, element A t /\ affine A m k t u = x /\ affine A m k t v = y.
  Proof.
    intros (Hu & Hv & uv)%(arc_connection HG) (Hx & Hy & xy)%(arc_connection HG); fold A in Hu, Hv, Hx, Hy, uv, xy.
    destruct (orbit_transitive orbit _ _ uv xy) as [k E]; exists k, (difference A x (Nat.iter k m u)).
    assert (start : affine A m k (difference A x (Nat.iter k m u)) u = x).
    { apply add_difference; [now apply (power_additive Hm k) | easy]. }
    do 2 (split; [easy|]); rewrite <- (affine_difference k (difference A x (Nat.iter k m u))), start in E by easy.
    rewrite <- (add_difference A x y), <- E, add_difference; unfold affine; auto.
  Qed.

  Lemma affine_takes_arcs fs :
    (forall k t, element A t -> In (each (vertices G) (affine A m k t)) fs) -> takes_arcs_to_arcs G fs = true.
  Proof.
    intros listed; apply forallb_forall; intros [u v] uv%in_arcs; apply forallb_forall; intros [x y] xy%in_arcs.
    destruct (affine_transitive u v x y uv xy) as (k & t & Ht & <- & <-); apply arc_ends in uv.
    apply existsb_exists; eexists; split; [apply (listed k t Ht)|]. cbn [fst snd]; now rewrite !apply_each, !Z.eqb_refl.
  Qed.

  Lemma affine_arc_transitive : arc_transitive G = true.
  Proof.
    apply affine_takes_arcs; intros k t iso%(affine_isomorphism k); pose proof (isomorphism_into _ _ _ iso).
    apply filter_In; rewrite in_maps, isomorphism_each; eauto.
  Qed.

  (** Powers that agree on one step agree on all, and so on what the steps generate. *)
  Lemma power_determined j k : connected G = true -> Nat.iter j m first = Nat.iter k m first ->
    forall v, element A v -> Nat.iter j m v = Nat.iter k m v.
  Proof.
    intros joined E; pose proof (power_additive Hm j) as Hj; pose proof (power_additive Hm k) as Hk.
    refine (steps_generate HG _ joined _ _); [now rewrite (additive_zero Hj), (additive_zero Hk)|].
    intros v c Hv IH Hc; rewrite (additive_add _ _ _ Hj), (additive_add _ _ _ Hk), IH; eauto using connection_element.
    apply (orbit_steps _ _ _ _ _ orbit) in Hc as (i & _ & ->).
    now rewrite <- !iter_plus, !(Nat.add_comm _ i), !iter_plus, E.
  Qed.
End Affine.

Lemma multiplier_proof : Statement.multiplier.
Proof.
  intros G P S M N cycle [[HG HN] turning]; pose proof (proj1 HG) as given.
  pose proof (automorphism_is_homomorphism (M := M) (N := N) (P := P) HN) as HM.
  apply (affine_arc_transitive HG (turns_single_orbit given turning (induced_number given given HM))).
  - apply (induced_additive given given HM).
  - apply (automorphism_onto given HN).
Qed.

(** * A multiplier of a circulant *)

Lemma unit_cancels n x a b : 0 < n -> Z.gcd x n = 1 -> (a * x) mod n = (b * x) mod n -> a mod n = b mod n.
Proof.
  intros Hn unit; rewrite !mod_eq_iff by lia; intros E; apply (Z.gauss _ x); [|now rewrite Z.gcd_comm].
  now rewrite Z.mul_comm, Z.mul_sub_distr_r.
Qed.

Lemma gcd_of_factor n a b : Z.gcd (a * b) n = 1 -> Z.gcd a n = 1.
Proof. rewrite !Zgcd_1_rel_prime; intros unit; apply (rel_prime_div _ _ _ unit), Z.divide_factor_l. Qed.

Lemma gcd_congruent n a b : n <> 0 -> a mod n = b mod n -> Z.gcd a n = Z.gcd b n.
Proof. intros Hn E; now rewrite !(Z.gcd_comm _ n), <- (Z.gcd_mod a), E, Z.gcd_mod. Qed.

Section Frobenius.
  Context {G P S} {h first : Z} {period : nat} (HG : is_undirected_cayley G P S).
  Let n := order G.
  Let m v := (h * v) mod n.
  Hypothesis residues : forall p, number_of (group_of G) p = item 0 p 0 mod n.
  Hypothesis orbit : single_orbit G S m first period.
  Hypothesis first_unit : Z.gcd first n = 1.
  Hypothesis differences_units : forall k, (0 < k < period)%nat -> Z.gcd (Nat.iter k m first - first) n = 1.

  Let power (k : nat) := h ^ Z.of_nat k mod n.
  Let powers := map power (seq 0 period).
  Let H := those (units n) (member powers).

  Lemma first_nonzero : 0 < first < n.
  Proof.
    pose proof (orbit_stays orbit O) as step; pose proof (connection_nonzero HG); cbn [Nat.iter nat_rect] in step.
    assert (first <> 0) by congruence; apply connection_element, element_vertex in step; lia.
  Qed.
  Let first_bounds := first_nonzero.

  Lemma orbit_by_power k : Nat.iter k m first = (power k * first) mod n.
  Proof.
    unfold power; rewrite Zmult_mod_idemp_l; induction k as [|k IH]; [now rewrite Z.mul_1_l, Z.mod_small by lia|].
    change (Nat.iter _ m first) with ((h * Nat.iter k m first) mod n) at 1.
    now rewrite IH, Zmult_mod_idemp_r, Nat2Z.inj_succ, Z.pow_succ_r, Z.mul_assoc by lia.
  Qed.

  Lemma power_plus j k : (power j * power k) mod n = power (j + k).
  Proof. unfold power; now rewrite <- Zmult_mod, Nat2Z.inj_add, Z.pow_add_r by lia. Qed.

  Lemma power_by_orbit j k : Nat.iter j m first = Nat.iter k m first -> power j = power k.
  Proof.
    rewrite !orbit_by_power; intros E%unit_cancels; [|lia | easy]. unfold power in *; now rewrite !Zmod_mod in E.
  Qed.

  Lemma power_listed k : In (power k) powers.
  Proof.
    destruct (proj1 (orbit_steps _ _ _ _ _ orbit _) (orbit_stays orbit k)) as (j & Hj & ->%power_by_orbit).
    apply in_map, in_seq; lia.
  Qed.

  Lemma in_multipliers x : In x H <-> In x powers.
  Proof.
    unfold H, units, those; rewrite !filter_In, member_in, in_range, Z.eqb_eq; split; [easy|].
    intros Hx; split; [|easy]; apply in_map_iff in Hx as (k & <- & Hk%in_seq).
    split; [pose proof (Z.mod_pos_bound (h ^ Z.of_nat k) n); unfold power; lia|].
    apply (gcd_of_factor _ _ (power (period - k))); rewrite (gcd_congruent _ _ 1); [apply Z.gcd_1_l | lia |].
    rewrite power_plus; apply (power_by_orbit _ O); replace (k + (period - k))%nat with period by lia; apply orbit.
  Qed.

  Lemma power_moves k x : (0 < k < period)%nat -> 0 < x < n -> (power k * x) mod n <> x.
  Proof.
    intros unit%differences_units Hx fixed; rewrite orbit_by_power in unit.
    rewrite (gcd_congruent _ _ ((power k - 1) * first)) in unit by (rewrite ?Zminus_mod_idemp_l; f_equal; lia).
    apply gcd_of_factor, (unit_cancels n _ x 0) in unit; [rewrite !Z.mod_small in unit; lia | lia |].
    replace (x * (power k - 1)) with (power k * x - x) by ring; now rewrite <- Zminus_mod_idemp_l, fixed, Z.sub_diag.
  Qed.

  Lemma orbit_distinct : NoDup (map (fun x => (x * first) mod n) powers).
  Proof.
    assert (later : forall i j, (i < j < period)%nat -> Nat.iter j m first <> Nat.iter i m first).
    { intros i j Hij E; apply (power_moves (j - i) (Nat.iter i m first)); [lia | |].
      - pose proof (orbit_stays orbit i) as step; pose proof (connection_nonzero HG).
        assert (Nat.iter i m first <> 0) by congruence; apply connection_element, element_vertex in step; lia.
      - rewrite <- E at 2; rewrite !orbit_by_power, Zmult_mod_idemp_r, Z.mul_assoc, <- Zmult_mod_idemp_l.
        now rewrite power_plus, Nat.sub_add by lia. }
    unfold powers; rewrite map_map; apply distinct_images; [apply seq_NoDup|].
    intros i j ?%in_seq ?%in_seq; rewrite <- !orbit_by_power; pose proof (later i j); pose proof (later j i); lia.
  Qed.

  Lemma around_by_powers c : In c (around G 0) <-> In c (map (fun x => (x * first) mod n) powers).
  Proof.
    unfold powers; rewrite (around_connection HG), (orbit_steps _ _ _ _ _ orbit), map_map, in_map_iff; split.
    - intros (k & Hk & ->); exists k; rewrite orbit_by_power, in_seq; lia.
    - intros (k & <- & ?%in_seq); exists k; rewrite orbit_by_power; lia.
  Qed.

  Lemma degree_is_period : degree G = Z.of_nat period.
  Proof.
    unfold degree, size.
    rewrite (Permutation_length (NoDup_Permutation (around_distinct G 0) orbit_distinct around_by_powers)).
    unfold powers; now rewrite !map_length, seq_length.
  Qed.

  Lemma multipliers_permute : Permutation H powers.
  Proof.
    apply NoDup_Permutation; [| apply (NoDup_map_inv _ _ orbit_distinct) | apply in_multipliers].
    do 2 apply NoDup_filter; apply range_distinct.
  Qed.

  Lemma multipliers_subgroup : is_unit_subgroup n H = true.
  Proof.
    unfold is_unit_subgroup, remainder; rewrite Z.abs_eq by lia; apply andb_true_iff; split.
    - apply member_in, in_multipliers, (power_listed O).
    - apply forallb_forall; intros ? (j & <- & _)%in_multipliers%in_map_iff.
      apply forallb_forall; intros ? (k & <- & _)%in_multipliers%in_map_iff.
      rewrite power_plus; apply member_in, in_multipliers, power_listed.
  Qed.

  Lemma multipliers_fix_nothing :
    all H (fun g => (g =? 1) || all (range 1 (n - 1)) (fun x => negb (g * x %% n =? x))) = true.
  Proof.
    unfold remainder; rewrite Z.abs_eq by lia; apply forallb_forall.
    intros ? ([|k] & <- & Hk%in_seq)%in_multipliers%in_map_iff; apply orb_true_iff; [left | right].
    - apply Z.eqb_eq, Z.mod_1_l; lia.
    - apply forallb_forall; intros x Hx%in_range; apply negb_true_iff, Z.eqb_neq, power_moves; lia.
  Qed.

  Lemma multipliers_orbit : around G 0 = set Z.ltb (each H (fun g => g * first %% n)).
  Proof.
    unfold remainder, each; rewrite Z.abs_eq, (set_within_range 0 (n - 1)); [| | lia].
    - apply filter_ext; intros c; apply eq_true_iff_eq.
      now rewrite <- in_around, member_in, multipliers_permute, around_by_powers.
    - intros c; rewrite multipliers_permute, <- around_by_powers; now intros [? _]%filter_In.
  Qed.

  Lemma unit_step_connects : connected G = true.
  Proof.
    assert (multiples : forall u, is_vertex G u -> forall k, 0 <= k -> walk G u ((u + k * first) mod n) k).
    { intros u Hu; apply natlike_ind; [rewrite Z.add_0_r, Z.mod_small by easy; now constructor|].
      intros k _ IH; apply (walk_step _ _ _ _ _ IH).
      replace ((u + Z.succ k * first) mod n) with (group_add (group_of G) ((u + k * first) mod n) first).
      - apply (arc_along HG); [apply element_vertex, Z.mod_pos_bound; lia | apply (orbit_stays orbit O)].
      - generalize (number_add (group_of G) [u + k * first] [first]); rewrite !residues.
        cbn [point_add hd item nth Z.to_nat]; rewrite (Z.mod_small first) by lia; intros <-; f_equal; ring. }
    apply connected_walks; intros u v Hu Hv; destruct (Z.gcd_bezout _ _ _ first_unit) as (a & b & E).
    exists (((v - u) * a) mod n); replace v with ((u + ((v - u) * a) mod n * first) mod n) at 1.
    - apply multiples; [easy | apply Z.mod_pos_bound; lia].
    - rewrite <- Zplus_mod_idemp_r, Zmult_mod_idemp_l, Zplus_mod_idemp_r, <- Z.mul_assoc.
      symmetry; apply (Z.mod_unique_pos _ _ ((u - v) * b)); [easy|]. replace (a * first) with (1 - b * n) by lia; ring.
  Qed.

  Lemma orbit_frobenius : (2 | Z.of_nat period) -> is_frobenius_circulant G = true.
  Proof.
    intros [half even]; pose proof (orbit_nonempty _ _ _ _ _ orbit).
    assert (count : size H = half * 2).
    { unfold size; rewrite multipliers_permute; unfold powers; now rewrite map_length, seq_length. }
    unfold is_frobenius_circulant; fold n; rewrite unit_step_connects; apply existsb_exists.
    exists H; split; [apply those_in_subsets|].
    rewrite multipliers_subgroup, multipliers_fix_nothing, count, (proj2 (Z.ltb_lt 1 _)) by lia.
    apply existsb_exists; exists first; split; [apply (around_connection HG), (orbit_stays orbit O)|].
    apply andb_true_iff; split; [apply (decides_eq (eqb := list_eqb Z.eqb)), multipliers_orbit|].
    apply orb_true_iff; left; now apply Z.eqb_eq, Z.mod_mul.
  Qed.
End Frobenius.

Lemma presented_residues {G n S} : presents G [[n]] S ->
  (order G | n) /\ forall p, number_of (group_of G) p = item 0 p 0 mod order G.
Proof.
  intros [_ [rank _] [_ period]%Forall_inv _ _ _ _]; rewrite order_cardinal.
  destruct (group_of G) as [[|side [|]]|]; try easy.
  replace (cardinal _) with (Zpos side) by now rewrite <- Z.mul_1_r at 1.
  split; [|apply number_cyclic]. rewrite number_cyclic in period; now apply Z.mod_divide.
Qed.

Lemma frobenius_rule G n S h cycle (C := signed S) :
  (is_undirected_cayley G [[n]] S /\ turns [[n]] C [[h]] cycle)
  /\ all (indices C) (fun j => gcd (if j =? item 0 cycle 0 then item 0 (item [] C j) 0
                                    else item 0 (item [] C j) 0 - item 0 (item [] C (item 0 cycle 0)) 0) n =? 1) ->
  is_frobenius_circulant G && (degree G =? size C).
Proof.
  intros [[HG turning] coprime]; pose proof (proj1 HG) as given; pose proof (order_positive G).
  destruct (presented_residues given) as [divisor residues], (cycle_size turning) as [nonempty count].
  pose (m v := (h * v) mod order G).
  assert (represents : forall p, m (number_of (group_of G) p) = number_of (group_of G) (image [[h]] p)).
  { intros p; unfold m; now rewrite !residues, Zmult_mod_idemp_r, Z.mul_comm. }
  pose proof (turns_single_orbit given turning represents) as orbit; cbv beta in orbit.
  set (first := number_of _ _) in orbit.
  assert (units : forall k, (k < length cycle)%nat ->
    Z.gcd (if nth k cycle 0 =? nth 0 cycle 0 then Nat.iter k m first else Nat.iter k m first - first) (order G) = 1).
  { intros k Hk; unfold first; rewrite (turned_to given turning represents), app_nth1, !residues by lia.
    apply (nth_In _ 0) in Hk; rewrite <- (cycle_permutes turning) in Hk at 2.
    apply (proj1 (forallb_forall _ _) coprime), Z.eqb_eq, Zgcd_1_rel_prime, rel_prime_sym in Hk.
    pose proof (rel_prime_div _ _ _ Hk divisor) as <-%rel_prime_sym%Zgcd_1_rel_prime.
    apply gcd_congruent; [lia|]; change (nth 0 cycle 0) with (item 0 cycle 0).
    destruct (nth k cycle 0 =? _); [apply Zmod_mod | symmetry; apply Zminus_mod]. }
  assert (first_unit : Z.gcd first (order G) = 1).
  { unfold size in nonempty; specialize (units O ltac:(lia)); now rewrite Z.eqb_refl in units. }
  assert (differences : forall k, (0 < k < length cycle)%nat -> Z.gcd (Nat.iter k m first - first) (order G) = 1).
  { intros k Hk; specialize (units k ltac:(lia)).
    destruct (Z.eqb_spec (nth k cycle 0) (nth 0 cycle 0)) as [E|]; [|easy].
    apply NoDup_nth in E; try lia; rewrite <- (cycle_permutes turning); apply range_distinct. }
  apply andb_true_iff; split.
  - apply (orbit_frobenius HG residues orbit first_unit differences).
    fold (size cycle); rewrite count, signed_size; apply Z.divide_factor_l.
  - apply Z.eqb_eq; now rewrite (degree_is_period HG orbit differences).
Qed.

Lemma frobenius_multiplier_proof : Statement.frobenius_multiplier.
Proof. exact frobenius_rule. Qed.
