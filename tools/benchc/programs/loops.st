(* Two controllers in cascade, on reals. *)
FUNCTION Scaled : LREAL
VAR_INPUT Raw : INT; Low, High : LREAL; END_VAR
Scaled := Low + (High - Low) * INT_TO_LREAL(Raw) / 100.0;
END_FUNCTION

FUNCTION_BLOCK Controller
VAR_INPUT Wanted, Actual, Gain, Reset : LREAL; END_VAR
VAR_OUTPUT Level : LREAL; END_VAR
VAR Sum, Before, Offset : LREAL; END_VAR
Offset := Wanted - Actual;
Sum := LIMIT(-50.0, Sum + Offset / Reset, 50.0);
Level := LIMIT(0.0, Gain * (Offset + 0.2 * (Offset - Before)) + Sum, 100.0);
Before := Offset;
END_FUNCTION_BLOCK

PROGRAM Main
VAR_INPUT Wanted, Height, Flow : INT; END_VAR
VAR_OUTPUT Valve : INT; END_VAR
VAR Outer, Inner : Controller; END_VAR
Outer(Wanted := Scaled(Wanted, 0.0, 8.0), Actual := Scaled(Height, 0.0, 8.0), Gain := 9.1, Reset := 7.0);
Inner(Wanted := Outer.Level, Actual := 10.0 * SQRT(Scaled(Flow, 0.0, 99.0)), Gain := 0.7, Reset := 3.0);
Valve := LREAL_TO_INT(Inner.Level * 276.48);
END_PROGRAM
