(* Latches, timers and counters, as rungs become. *)
FUNCTION_BLOCK Drive
VAR_INPUT Start, Halt, Eye, Permit : BOOL; END_VAR
VAR_OUTPUT Running, Jam : BOOL; Boxes : INT; END_VAR
VAR Blocked : TON; RunOn : TOF; Passed : R_TRIG; Counter : CTU; Latch : RS; END_VAR
Latch(S := Start AND Permit, R1 := Halt OR Jam);
RunOn(IN := Latch.Q1, PT := T#300ms);
Running := RunOn.Q;
Blocked(IN := Running AND Eye, PT := T#800ms);
Jam := (Blocked.Q OR Jam) AND NOT Halt;
Passed(CLK := Eye);
Counter(CU := Passed.Q, R := Jam, PV := 1000);
Boxes := Counter.CV;
END_FUNCTION_BLOCK

PROGRAM Main
VAR_INPUT Start, Halt, Eye1, Eye2, Eye3, Eye4 : BOOL; END_VAR
VAR_OUTPUT Alarm : BOOL; Boxes : INT; END_VAR
VAR A, B, C, D : Drive; END_VAR
A(Start := Start, Halt := Halt AND Eye1, Eye := Eye1, Permit := TRUE);
B(Start := Start, Halt := Halt AND Eye2, Eye := Eye2, Permit := A.Running);
C(Start := Start, Halt := Halt AND Eye3, Eye := Eye3, Permit := B.Running);
D(Start := Start, Halt := Halt AND Eye4, Eye := Eye4, Permit := C.Running);
Alarm := A.Jam OR B.Jam OR C.Jam OR D.Jam;
Boxes := A.Boxes + B.Boxes + C.Boxes + D.Boxes;
END_PROGRAM
