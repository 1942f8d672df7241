(* Counts doses, and reports the level and the time of a dose. plcert lint finds three things wrong with it. *)
FUNCTION_BLOCK Doser
VAR_INPUT
    Open : BOOL;
    Raw : INT; (* 0 to 27648 *)
END_VAR
VAR_OUTPUT
    Percent : INT;
    Millis : DINT;
END_VAR
VAR
    Timer : TON;
    Opening : R_TRIG;
    Slot : INT;
    Levels : ARRAY[1..4] OF INT;
END_VAR

Percent := LIMIT(0, Raw, 27648) * 100 / 27648;

Timer(IN := Open, PT := T#1m);
Millis := TIME_TO_DINT(Timer.ET);

Opening(CLK := Open);
IF Opening.Q THEN
    IF Slot > 4 THEN
        Slot := 0;
    END_IF;
    Slot := Slot + 1;
    Levels[Slot] := Percent;
END_IF;
END_FUNCTION_BLOCK
