(* A lift that serves one call at a time, beside a watch for faults. Without a fault, a trip ends only when the car has stopped.

   This is a reconstruction of the lift controller in K. Tourlas, Diagrammatic Representations in Domain-Specific
   Languages (2001), from its layout expression in section 6.4.2. The actions and the guard out of Move are ours. *)
PROGRAM Lift
    VAR_INPUT
        Ready, Stopped, Overspeed, SlackRope : BOOL;
        FloorCall, Level : INT;
    END_VAR
    VAR_OUTPUT
        Motor, BrakeOn, DoorsOpen, Siren, Fault : BOOL;
        Target : INT;
    END_VAR

    INITIAL_STEP Start: END_STEP
    TRANSITION FROM Start TO (Wait, Checks) := Ready; END_TRANSITION

    (* Normal operation *)
    STEP Wait: DoorsOpen(N); END_STEP
    TRANSITION FROM Wait TO Move := FloorCall > 0; END_TRANSITION
    STEP Move: TakeCall(P1); Motor(N); END_STEP
    TRANSITION (PRIORITY := 2) FROM Move TO Brake := Level = Target; END_TRANSITION
    STEP Brake: BrakeOn(N); END_STEP
    TRANSITION FROM Brake TO Wait := Stopped; END_TRANSITION

    (* The alarm *)
    TRANSITION (PRIORITY := 1) FROM Move TO Alarm := Fault; END_TRANSITION
    STEP Alarm: BrakeOn(S); Siren(S); END_STEP

    (* The watch for faults *)
    STEP Checks: Monitor(N); END_STEP
    TRANSITION FROM Checks TO ChkFault := Fault; END_TRANSITION
    STEP ChkFault: END_STEP

    TRANSITION FROM (Alarm, ChkFault) TO Halt := TRUE; END_TRANSITION
    STEP Halt: END_STEP

    ACTION TakeCall: Target := FloorCall; END_ACTION
    ACTION Monitor: Fault := Overspeed OR SlackRope; END_ACTION
END_PROGRAM
