(** All the definitions. The statement of a theorem mentions nothing else. *)
From Referee Require Export Definitions.Optima.
