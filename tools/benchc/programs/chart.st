(* A chart with a choice, parallel branches and timed actions. *)
PROGRAM Main
VAR_INPUT Start, Full, Empty, Abort : BOOL; END_VAR
VAR_OUTPUT Inlet, Motor, Outlet, Horn : BOOL; Batches : INT; END_VAR
INITIAL_STEP Idle: Motor(R); END_STEP
STEP Fill: Inlet(N); END_STEP
STEP Filled: END_STEP
STEP Stir: Motor(S); Horn(L, T#200ms); END_STEP
STEP Drain: Outlet(N); Tally(P); END_STEP
STEP Rinse: Inlet(N); Outlet(D, T#200ms); END_STEP
TRANSITION FROM Idle TO (Fill, Stir) := Start; END_TRANSITION
TRANSITION FROM Fill TO Filled := Full; END_TRANSITION
TRANSITION FROM (Filled, Stir) TO Drain := Filled.T >= T#300ms; END_TRANSITION
TRANSITION FROM Drain TO Idle := Empty AND NOT Abort; END_TRANSITION
TRANSITION FROM Drain TO Rinse := Empty AND Abort; END_TRANSITION
TRANSITION FROM Rinse TO Idle := Rinse.T >= T#500ms; END_TRANSITION
ACTION Tally: Batches := Batches MOD 1000 + 1; END_ACTION
END_PROGRAM
