(* Loads gravel from a bin onto a truck. The belt must stand and the valve be shut whenever the truck is away.

   This is a reconstruction of program Gravel in K. Tourlas, Diagrammatic Representations in Domain-Specific
   Languages (2001), from its term in section 3.7.1. The names of steps and actions are ours, but for Dump. *)
PROGRAM Gravel
    VAR_INPUT
        sw, load, truck_on_ramp, bin_empty : BOOL;
    END_VAR
    VAR_OUTPUT
        run, bin_valve : BOOL;
    END_VAR

    INITIAL_STEP Stopped: StopBelt(N); END_STEP
    TRANSITION FROM Stopped TO Running := sw; END_TRANSITION
    STEP Running: RunBelt(N); END_STEP
    TRANSITION FROM Running TO Stopped := NOT sw; END_TRANSITION

    INITIAL_STEP Off: ShutValve(N); END_STEP
    TRANSITION FROM Off TO Ready := sw; END_TRANSITION
    STEP Ready: ShutValve(N); END_STEP
    TRANSITION FROM Ready TO Dump := load AND truck_on_ramp; END_TRANSITION
    STEP Dump: OpenValve(N); END_STEP
    TRANSITION (PRIORITY := 1) FROM Dump TO Off := bin_empty; END_TRANSITION
    TRANSITION (PRIORITY := 2) FROM Dump TO Ready := NOT truck_on_ramp; END_TRANSITION

    ACTION StopBelt: run := FALSE; END_ACTION
    ACTION RunBelt: run := truck_on_ramp; END_ACTION
    ACTION ShutValve: bin_valve := FALSE; END_ACTION
    ACTION OpenValve: bin_valve := TRUE; END_ACTION
END_PROGRAM
