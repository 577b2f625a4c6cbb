(** The two bounds of the checker [gossip]. *)
From Coq Require Import Lia.
From Referee Require Export Bounds.Translations.

Definition arcs_into G v := those (arcs G) (fun a => snd a =? v).

(** What each vertex knows after a step in which each arc carries its message. *)
Definition after_step G (known : Z -> list Z) (message : Z * Z -> Z) v := known v ++ each (arcs_into G v) message.

Lemma in_after_step G known message v m :
  In m (after_step G known message v) <-> In m (known v) \/ exists u, arc G u v = true /\ message (u, v) = m.
Proof.
  unfold after_step, arcs_into, each, those; rewrite in_app_iff, in_map_iff; apply or_iff_compat_l; split.
  - intros ([u w] & E & [uw%in_arcs <-%Z.eqb_eq]%filter_In); now exists u.
  - intros (u & uv & E); exists (u, v); now rewrite filter_In, in_arcs, Z.eqb_eq.
Qed.

Lemma gossip_done G known :
  gossips G 0 (each (vertices G) known) = true <-> forall v m, is_vertex G v -> is_vertex G m -> In m (known v).
Proof.
  cbn [gossips]; unfold all, each; rewrite forallb_forall, <- Forall_forall, Forall_map, Forall_forall.
  unfold is_onto; setoid_rewrite all_vertices; setoid_rewrite member_in; setoid_rewrite in_vertices; split; auto.
Qed.

Lemma gossip_step G steps known :
  gossips G (S steps) (each (vertices G) known) = true <->
  exists message, (forall u v, arc G u v = true -> In (message (u, v)) (known u))
                  /\ gossips G steps (each (vertices G) (after_step G known message)) = true.
Proof.
  assert (received : forall message, each (vertices G) (after_step G known message) = each (vertices G) (fun v =>
    item [] (each (vertices G) known) v
    ++ each (those (each (arcs G) (fun a => (snd a, message a))) (fun m => fst m =? v)) snd)).
  { intros message; apply map_ext_in; intros v Hv%in_vertices; rewrite item_each_vertex by easy.
    unfold after_step, arcs_into; f_equal; induction (arcs G) as [|a rest IH]; [easy|].
    cbn; destruct (snd a =? v); [cbn; f_equal|]; exact IH. }
  cbn [gossips]; unfold any; rewrite existsb_exists; split.
  - intros (sent & (send & -> & sends)%(choice_function (pair_eqb Z.eqb Z.eqb) (0, 0)) & rest); [|apply arcs_distinct].
    exists (fun a => snd (send a)); split.
    + intros u v uv; pose proof (arc_ends _ _ _ uv); apply in_arcs, sends, in_map_iff in uv as (m & <- & Hm).
      now rewrite item_each_vertex in Hm.
    + rewrite received; replace (each (arcs G) _) with (each (arcs G) send); [easy|].
      apply map_ext_in; now intros a (m & <- & _)%sends%in_map_iff.
  - intros (message & sends & rest); rewrite received in rest; eexists; split; [|exact rest].
    apply each_in_choices; intros [u v] uv%in_arcs; pose proof (arc_ends _ _ _ uv).
    rewrite item_each_vertex by easy; now apply in_map, sends.
Qed.

(** * Counting: the messages from distance t or more reach vertex 0 from step t on, at most one by each arc in a step *)

Section Counting.
  Context G (undirected : directed G = false) (t : Z).

  Let far := those (vertices G) (fun m => t <=? dist G 0 m).

  Lemma arcs_into_zero : size (arcs_into G 0) <= degree G.
  Proof.
    apply (size_injection fst); [apply NoDup_filter, arcs_distinct | |].
    - intros [u v] [uv%in_arcs E%Z.eqb_eq]%filter_In; cbn [fst snd] in *; subst v; now rewrite in_around, arc_reverse.
    - intros [u v] [x y] [_ ?]%filter_In [_ ?]%filter_In; cbn [fst snd] in *; intros; f_equal; lia.
  Qed.

  Lemma far_messages steps : forall now known,
    (forall v m, is_vertex G v -> is_vertex G m -> In m (known v) -> dist G m v <= now) ->
    gossips G steps (each (vertices G) known) = true ->
    size far <= count far (member (known 0)) + degree G * Z.max 0 (now + Z.of_nat steps - Z.max now (t - 1)).
  Proof.
    pose proof (zero_is_vertex G) as H0; assert (0 <= degree G) by apply Nat2Z.is_nonneg.
    induction steps as [|steps IH]; intros now known near.
    - rewrite gossip_done; intros done; enough (size far <= count far (member (known 0))) by nia.
      rewrite <- count_all; apply count_le; intros m [Hm%in_vertices _]%filter_In _; now apply member_in, done.
    - intros (message & sends & rest)%gossip_step; set (next := after_step G known message) in *.
      assert (near' : forall v m, is_vertex G v -> is_vertex G m -> In m (next v) -> dist G m v <= now + 1).
      { intros v m Hv Hm [?%near | (u & uv & E)]%in_after_step; try lia.
        pose proof (dist_arc G m u v Hm uv); pose proof (arc_ends _ _ _ uv).
        apply sends in uv; rewrite E in uv; apply near in uv; lia. }
      rewrite (IH (now + 1) next near' rest); destruct (Z_lt_le_dec (now + 1) t).
      + rewrite count_none; [pose proof (count_bounds far (member (known 0))); nia|].
        intros m [Hm%in_vertices distant]%filter_In arrived%member_in%near'; try easy.
        rewrite dist_reverse in arrived by easy; lia.
      + enough (count far (member (next 0)) <= count far (member (known 0)) + degree G) by nia.
        rewrite (count_union far _ (member (known 0)) (member (each (arcs_into G 0) message))).
        * apply Z.add_le_mono_l; rewrite <- arcs_into_zero; unfold size; rewrite <- (map_length message).
          apply count_among; [apply NoDup_filter, vertices_distinct | now intros m _ ?%member_in].
        * intros m _; rewrite !member_in; apply in_app_or.
  Qed.

  Theorem gossip_counting_bound : 1 <= t -> 0 < size far -> t - 1 + rounded_up (size far) (degree G) <= gossip_time G.
  Proof.
    intros later inhabited; pose proof (zero_is_vertex G) as H0; assert (0 <= degree G) by apply Nat2Z.is_nonneg.
    assert (0 <= gossip_time G) by (apply least_bounds; nia).
    destruct (Z_le_gt_dec (gossip_time G) (order G * order G)) as [found|].
    - apply least_holds, (far_messages _ 0) in found; [|intros v m Hv _ [<-|[]]; now rewrite dist_self].
      fold (gossip_time G) in found; rewrite count_none in found.
      + enough (rounded_up (size far) (degree G) <= gossip_time G - t + 1) by lia; apply rounded_up_le; nia.
      + intros m [_ distant]%filter_In [<-|[]]%member_in; rewrite dist_self in distant; lia.
    - (* The bound is never beyond the end of the search. *)
      destruct (count_witness _ _ inhabited) as (m & Hm%in_vertices & distant); pose proof (dist_bounds G 0 m H0 Hm).
      assert (size far <= order G) by (rewrite <- vertices_size; apply count_bounds).
      enough (rounded_up (size far) (degree G) <= order G) by nia.
      destruct (Z.eq_dec (degree G) 0) as [->|]; [unfold rounded_up; rewrite Z.quot_0_r_ext | apply rounded_up_le]; nia.
  Qed.
End Counting.

(** * A scheme: every source sends its message along its own translate of one tree *)

Section Tree.
  Context (A : abelian) (d : bool) (jumps : list Z).
  Local Notation G := (Described A d jumps).

  (** What the checker tests: the tree from vertex 0 enters v by the step [arrival v], at [time v]. *)
  Record is_gossip_tree (steps : Z) (arrival time : Z -> Z) : Prop := {
    tree_start : time 0 = 0;
    tree_within : forall v, element A v -> 0 <= time v <= steps;
    tree_arrival : forall v, 0 < v < order G ->
      In (arrival v) (around G 0) /\ time (difference A v (arrival v)) < time v;
    tree_apart : forall u v, 0 < u < order G -> 0 < v < order G -> arrival u = arrival v -> time u = time v -> u = v;
  }.

  Context steps arrival time (tree : is_gossip_tree steps arrival time).

  Let on_time now known := forall v x, element A v -> element A x -> time x <= now -> In (difference A v x) (known v).

  (** An arc that no translate uses in this step carries the message of its tail. *)
  Let scheduled now (a : Z * Z) :=
    let uses x := (arrival x =? difference A (snd a) (fst a)) && (time x =? now + 1) in
    match find uses (range 1 (order G - 1)) with Some x => difference A (snd a) x | None => fst a end.

  Lemma scheduled_is_known now known u v : 0 <= now -> on_time now known -> arc G u v = true ->
    In (scheduled now (u, v)) (known u).
  Proof.
    intros started knows [Hu Hv]%arc_elements; destruct tree as [start _ arrives _].
    unfold scheduled; cbn [fst snd]; destruct find as [x|] eqn:E.
    - apply find_some in E as [Hx%in_range [by_arc%Z.eqb_eq at_time]%andb_true_iff].
      destruct (arrives x) as [_ earlier]; [lia|]; assert (element A x) by (change (is_vertex G x); lia).
      replace (difference A v x) with (difference A u (difference A x (arrival x))) by (rewrite by_arc; group_law A).
      apply knows; auto; lia.
    - rewrite <- (difference_0_r A u Hu) at 1; apply knows; auto; lia.
  Qed.

  Lemma stays_on_time now known :
    0 <= now -> on_time now known -> on_time (now + 1) (after_step G known (scheduled now)).
  Proof.
    intros started knows v x Hv Hx due; destruct tree as [start _ arrives apart]; apply in_after_step.
    destruct (Z_le_gt_dec (time x) now); [left; now apply knows | right].
    assert (other : 0 < x < order G) by (change (is_vertex G x) in Hx; destruct (Z.eq_dec x 0) as [->|]; lia).
    destruct (arrives x other) as [step%in_around _]; destruct (arc_elements _ _ _ _ _ step) as [_ Hs].
    assert (by_arc : difference A v (difference A v (arrival x)) = arrival x) by group_law A.
    exists (difference A v (arrival x)); split; [now rewrite arc_from_zero, by_arc|].
    unfold scheduled; cbn [fst snd]; rewrite by_arc; destruct find as [y|] eqn:E.
    - apply find_some in E as [Hy%in_range same]; f_equal; apply apart; lia.
    - apply find_none with (x := x) in E; [|apply in_range]; lia.
  Qed.

  Lemma tree_gossips left : forall now known, 0 <= now -> steps <= now + Z.of_nat left -> on_time now known ->
    gossips G left (each (vertices G) known) = true.
  Proof.
    induction left as [|left IH]; intros now known started enough knows.
    - apply gossip_done; intros v m Hv Hm; change (element A v) in Hv; change (element A m) in Hm.
      replace m with (difference A v (difference A v m)) by group_law A; apply knows; auto.
      pose proof (tree_within _ _ _ tree _ (difference_element A v m)); lia.
    - apply gossip_step; exists (scheduled now); split; [intros u v; now apply scheduled_is_known|].
      apply (IH (now + 1)); [lia | lia | now apply stays_on_time].
  Qed.

  Theorem gossip_tree_bound : gossip_time G <= steps.
  Proof.
    pose proof tree as [_ within arrives _]; pose proof (within 0 (zero_element A)).
    apply least_le; [lia|]; apply (tree_gossips _ 0); [lia | lia |]; intros v x Hv Hx at_once; left.
    replace x with 0; [now rewrite difference_0_r|]; change (is_vertex G x) in Hx.
    generalize (arrives x), (within _ (difference_element A x (arrival x))); lia.
  Qed.
End Tree.
