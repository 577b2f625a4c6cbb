(** The translations by the unit vectors and an automorphism generate the maps v |-> m^k v + t. *)
From Coq Require Import Lia Permutation.
From Referee Require Export Rules.Multipliers Rules.Elements Rules.Presentations.
From Referee Require Import Rules.Statements.

(** Generator i is the translation by unit vector i, and the last is m. *)
Definition affine_generator A P (m : Z -> Z) (i v : Z) :=
  if i =? size P then m v else group_add A v (number_of A (item [] (identity P) i)).

Record generated_affinely (X : group) G P m : Prop := {
  affine_points : order (points X) = order G;
  affine_generators : forall g, In g (generators X) <->
    exists i, 0 <= i <= size P /\ g = each (vertices G) (affine_generator (group_of G) P m i);
}.

Section Generated.
  Context {X G P S m} (HG : is_undirected_cayley G P S) (HX : generated_affinely X G P m).
  Let A := group_of G.
  Hypothesis Hm : additive A A m.
  Local Notation table f := (each (vertices G) f).

  Lemma table_ext (f g : Z -> Z) : (forall v, element A v -> f v = g v) -> table f = table g.
  Proof. intros E; apply map_ext_in; now intros v ?%in_vertices%element_vertex%E. Qed.

  Lemma table_compose f g :
    (forall v, element A v -> element A (f v)) -> each (table f) (apply (table g)) = table (fun v => g (f v)).
  Proof.
    intros into; unfold each at 1 2; rewrite map_map; apply table_ext.
    intros v ?%into%element_vertex; now apply apply_each.
  Qed.

  Lemma generator_element i v : element A v -> element A (affine_generator A P m i v).
  Proof. unfold affine_generator; destruct (i =? size P); [apply Hm | easy]. Qed.

  Lemma identity_table : vertices (points X) = table (fun v => v).
  Proof. unfold each, vertices; now rewrite map_id, (affine_points _ _ _ _ HX). Qed.

  Lemma generated_then f i : (forall v, element A v -> element A (f v)) -> 0 <= i <= size P ->
    generated X (table f) -> generated X (table (fun v => affine_generator A P m i (f v))).
  Proof. intros into Hi Hf; rewrite <- table_compose by easy; constructor; [easy | apply HX; eauto]. Qed.

  Lemma generated_then_translation t : element A t -> forall f, (forall v, element A v -> element A (f v)) ->
    generated X (table f) -> generated X (table (fun v => group_add A (f v) t)).
  Proof.
    revert t; refine (units_generate _ (proj1 HG) _ _ _).
    - intros f into Hf; rewrite (table_ext _ f); auto using group_add_0_r.
    - intros s t Hs Ht first second f into Hf.
      rewrite (table_ext _ (fun v => group_add A (group_add A (f v) s) t)); auto using group_add_assoc.
    - intros i Hi f into Hf; apply (generated_then f i into) in Hf; [|lia].
      unfold affine_generator in Hf; now rewrite (proj2 (Z.eqb_neq i (size P))) in Hf by lia.
  Qed.

  Lemma affine_generated k t : element A t -> generated X (table (affine A m k t)).
  Proof.
    intros Ht; apply (generated_then_translation t Ht (Nat.iter k m)); [apply (power_additive Hm)|].
    induction k as [|k IH]; [generalize (generated_identity X); now rewrite identity_table|].
    apply (generated_then _ (size P)) in IH; [| apply (power_additive Hm) | unfold size; lia].
    unfold affine_generator in IH; now rewrite Z.eqb_refl in IH.
  Qed.

  Lemma generated_affine f : generated X f -> exists k t, element A t /\ f = table (affine A m k t).
  Proof.
    induction 1 as [|f g _ (k & t & Ht & ->) (i & _ & ->)%HX].
    - exists O, 0; split; [easy|]. rewrite identity_table; apply table_ext; intros; symmetry; now apply group_add_0_r.
    - rewrite table_compose by (intros; apply add_element); fold A; unfold affine_generator, affine.
      pose proof (additive_element _ _ _ (power_additive Hm k)) as into; destruct (i =? size P).
      + exists (1 + k)%nat, (m t); split; [now apply Hm|]. apply table_ext; intros; apply Hm; auto.
      + exists k, (group_add A t (number_of A (item [] (identity P) i))); split; [easy|].
        apply table_ext; intros; rewrite group_add_assoc; auto.
  Qed.

  Lemma affine_elements f : In f (elements X) <-> exists k t, element A t /\ f = table (affine A m k t).
  Proof.
    rewrite in_elements.
    - split; [apply generated_affine | intros (k & t & Ht & ->); now apply affine_generated].
    - intros g v (i & _ & ->)%HX; rewrite !in_vertices, (affine_points _ _ _ _ HX); intros Hv.
      rewrite apply_each by easy; now apply element_vertex, generator_element, element_vertex.
  Qed.

  Context {first period} (orbit : single_orbit G S m first period) (reaches : onto A A m).

  Lemma affine_acts : acts_on X G = true.
  Proof.
    apply andb_true_iff; split; [apply Z.eqb_eq, HX|]. apply forallb_forall; intros g (i & _ & ->)%HX.
    apply isomorphism_each; [now intros v ?%element_vertex%(generator_element i)%element_vertex|].
    unfold affine_generator; destruct (i =? size P).
    - now apply (carried_isomorphism HG HG Hm (orbit_carries orbit)).
    - apply translation_isomorphism; [apply HG | easy].
  Qed.

  (** An element is known by where it takes 0 and by what becomes of the first step, and both are free. *)
  Lemma affine_order : connected G = true -> group_order X = order G * degree G.
  Proof.
    intros joined; pose (trace f := (apply f 0, difference A (apply f first) (apply f 0))).
    pose proof (orbit_stays orbit O) as step; pose proof (connection_element _ _ _ step) as Hfirst.
    assert (traced : forall k t, element A t -> trace (table (affine A m k t)) = (t, Nat.iter k m first)).
    { intros k t Ht; unfold trace; rewrite !apply_each by now apply element_vertex.
      rewrite (affine_difference Hm), difference_0_r by easy.
      unfold affine; now rewrite (additive_zero (power_additive Hm k)), group_add_0_l. }
    enough (Permutation (map trace (elements X)) (list_prod (vertices G) (around G 0))) as E%Permutation_length.
    { rewrite map_length, prod_length in E; rewrite <- vertices_size; unfold group_order, degree, size; lia. }
    apply NoDup_Permutation; [| auto using pairs_distinct, vertices_distinct, around_distinct |].
    - apply distinct_images; [apply elements_distinct|].
      intros f g (j & s & Hs & ->)%affine_elements (k & t & Ht & ->)%affine_elements; rewrite !traced by easy.
      intros [= -> E]; apply table_ext; intros v Hv; unfold affine; f_equal.
      now apply (power_determined HG orbit Hm).
    - intros [t c]; rewrite in_prod_iff, in_vertices, <- element_vertex, (around_connection HG), in_map_iff; split.
      + intros (f & E & (k & s & Hs & ->)%affine_elements); rewrite traced in E by easy; injection E as <- <-.
        split; [easy | apply (orbit_stays orbit)].
      + intros [Ht (k & _ & ->)%(orbit_steps _ _ _ _ _ orbit)]; exists (table (affine A m k t)).
        split; [now apply traced | apply affine_elements; now exists k, t].
  Qed.

  Lemma affine_acts_on_arcs :
    acts_on X G && arc_transitive_under G X && (connected G ==> (group_order X =? order G * degree G)).
  Proof.
    unfold arc_transitive_under; rewrite affine_acts, (affine_takes_arcs HG orbit Hm).
    - apply implb_true_iff; intros joined; now apply Z.eqb_eq, affine_order.
    - intros k t Ht; apply affine_elements; eauto.
  Qed.
End Generated.

(** * The rules *)

(** A test such as [agrees_on_numbers], of a function against a matrix and a shift. *)
Class tests_agreement {U V} {place : naming U} {name : naming V} K P
    (agrees : (U -> V) -> list (list Z) -> list Z -> bool) :=
  agreement_realises : forall S, presents K P S -> forall M shift g,
    (forall p, number_of (group_of K) (shifted (image M p) shift) = g (number_of (group_of K) p)) ->
    forall f, agrees f M shift = true -> realises K K f g.
#[global] Instance numbers_test_agreement {V} {name : naming V} K P has_points `{!read_as_points name K has_points} :
  tests_agreement K P (agrees_on_numbers has_points K P K P).
Proof. intros S HK M shift g follows; now apply (realises_on_numbers HK). Qed.
#[global] Instance pairs_test_agreement {V} {name : naming V} K P has_points `{!read_as_points name K has_points} :
  tests_agreement K P (agrees_on_pairs has_points K K P).
Proof. intros S HK M shift g follows; now apply (realises_on_pairs HK). Qed.

Section Rules.
  Context {U V} {place : naming U} {name : naming V} K P agrees `{!@tests_agreement U V place name K P agrees}.
  Context (default : U -> V) (T : list (list Z)) (fs : list (U -> V)) (M N : list (list Z)).

  (** The abbreviations [affine_on_numbers] and [affine_on_pairs]. *)
  Hypothesis given :
    (((is_undirected_cayley K P T /\ is_automorphism M N P) /\ size fs =? size P + 1)
    /\ all (indices P) (fun i => agrees (item default fs i) (identity P) (item [] (identity P) i)))
    /\ agrees (item default fs (size P)) M (zeros P).

  Lemma maps_realise {G S} (A := group_of G) : presents G P S -> forall i, 0 <= i <= size P ->
    realises K K (item default fs i) (affine_generator A P (induced A A M) i).
  Proof.
    destruct given as [[[[[HK _] HM%automorphism_is_homomorphism] _] translations] last].
    intros HG i Hi; destruct (presented_alike HK HG) as [_ alike]; unfold affine_generator.
    destruct (Z.eqb_spec i (size P)) as [->|].
    - revert last; apply (agreement_realises T HK); intros p; rewrite !alike; apply (induced_follows HG HG HM).
    - generalize (proj1 (all_indices_iff _ _) translations i ltac:(lia)); apply (agreement_realises T HK); intros p.
      rewrite !alike, (number_shifted _ _ HG) by (apply unit_size; lia); f_equal.
      apply number_ext; rewrite <- (presents_size HG); apply image_identity.
  Qed.

  Lemma in_maps_given f : In f fs <-> exists i, 0 <= i <= size P /\ item default fs i = f.
  Proof.
    destruct given as [[[_ count%Z.eqb_eq] _] _]; rewrite (in_items default), count.
    split; intros (i & Hi & E); exists i; split; easy || lia.
  Qed.

  Lemma affine_group_rule : group_on_vertices_has_value K fs.
  Proof.
    pose proof given as [[[[[HK _] HN] _] _] _]; apply forallb_forall; intros f (i & Hi & <-)%in_maps_given.
    cbv zeta; destruct (maps_realise HK i Hi) as [-> ->]; apply is_onto_each; unfold maps_onto, affine_generator.
    setoid_rewrite <- element_vertex; destruct (i =? size P).
    - apply (automorphism_onto HK HN).
    - now apply translation_onto.
  Qed.

  Lemma affine_action_rule G S cycle (X := group_on_vertices K fs) :
    is_undirected_cayley G P S -> turns P (signed S) M cycle ->
    acts_on X G && arc_transitive_under G X && (connected G ==> (group_order X =? order G * degree G)).
  Proof.
    intros cayley turning; pose proof (proj1 cayley) as HG; pose proof given as [[[[[HK _] HN] _] _] _].
    pose proof (automorphism_is_homomorphism HN) as HM; destruct (presented_alike HK HG) as [orders _].
    refine (affine_acts_on_arcs cayley _ (induced_additive HG HG HM)
              (turns_single_orbit HG turning (induced_number HG HG HM)) (automorphism_onto HG HN)).
    split; [easy|]; intros g; replace (vertices G) with (vertices K) by (unfold vertices; now rewrite orders).
    cbn [X group_on_vertices generators]; unfold each at 1; rewrite in_map_iff; split.
    - intros (f & <- & (i & Hi & <-)%in_maps_given); exists i; split; [easy | now apply (maps_realise HG)].
    - intros (i & Hi & ->); exists (item default fs i).
      split; [now apply (maps_realise HG) | apply in_maps_given; eauto].
  Qed.
End Rules.

Local Ltac group_rule agrees :=
  intros K P T fs M N given; exact (affine_group_rule K P (agrees K P) _ T fs M N given).
Local Ltac action_rule agrees :=
  intros K P T fs M N G S cycle [[given cayley] turning];
  exact (affine_action_rule K P (agrees K P) _ T fs M N given G S cycle cayley turning).
Local Notation on_numbers V has_points := (fun K P => agrees_on_numbers (V := V) (has_points K) K P K P).
Local Notation on_pairs V has_points := (fun K P => agrees_on_pairs (V := V) (has_points K) K K P).

Lemma affine_group_on_numbers_1_proof : Statement.affine_group_on_numbers_1.
Proof. group_rule (on_numbers Z cyclic). Qed.
Lemma affine_group_on_numbers_2_proof : Statement.affine_group_on_numbers_2.
Proof. group_rule (on_numbers (Z * Z) has_coordinates). Qed.
Lemma affine_group_on_numbers_3_proof : Statement.affine_group_on_numbers_3.
Proof. group_rule (on_numbers eisenstein is_ej). Qed.
Lemma affine_group_on_pairs_1_proof : Statement.affine_group_on_pairs_1.
Proof. group_rule (on_pairs Z cyclic). Qed.
Lemma affine_group_on_pairs_2_proof : Statement.affine_group_on_pairs_2.
Proof. group_rule (on_pairs (Z * Z) has_coordinates). Qed.
Lemma affine_group_on_pairs_3_proof : Statement.affine_group_on_pairs_3.
Proof. group_rule (on_pairs eisenstein is_ej). Qed.

Lemma affine_action_on_numbers_1_proof : Statement.affine_action_on_numbers_1.
Proof. action_rule (on_numbers Z cyclic). Qed.
Lemma affine_action_on_numbers_2_proof : Statement.affine_action_on_numbers_2.
Proof. action_rule (on_numbers (Z * Z) has_coordinates). Qed.
Lemma affine_action_on_numbers_3_proof : Statement.affine_action_on_numbers_3.
Proof. action_rule (on_numbers eisenstein is_ej). Qed.
Lemma affine_action_on_pairs_1_proof : Statement.affine_action_on_pairs_1.
Proof. action_rule (on_pairs Z cyclic). Qed.
Lemma affine_action_on_pairs_2_proof : Statement.affine_action_on_pairs_2.
Proof. action_rule (on_pairs (Z * Z) has_coordinates). Qed.
Lemma affine_action_on_pairs_3_proof : Statement.affine_action_on_pairs_3.
Proof. action_rule (on_pairs eisenstein is_ej). Qed.
