FUNCTION Scale : INT
    VAR_INPUT x : INT; END_VAR
    Scale := x * 3;
END_FUNCTION

FUNCTION_BLOCK Meter
    VAR_INPUT Pulse : BOOL; END_VAR
    VAR_OUTPUT Total : INT; END_VAR
    IF Pulse THEN
        Total := Total + 1;
    END_IF;
END_FUNCTION_BLOCK

PROGRAM Line
    VAR_INPUT Go : BOOL; END_VAR
    VAR_OUTPUT Sum : INT; END_VAR
    VAR Busy, Calm : Meter; Log : ARRAY[0..1] OF INT; END_VAR
    Busy(Pulse := Go);
    Calm(Pulse := FALSE);
    Log[Calm.Total] := Scale(Busy.Total);
    Sum := Log[0];
END_PROGRAM
