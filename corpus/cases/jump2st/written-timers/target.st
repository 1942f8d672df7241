(* plcert dialect: iec *)

PROGRAM Main
    VAR_INPUT
        a : BOOL;
        b : BOOL;
    END_VAR
    VAR_OUTPUT
        pulse : BOOL;
        Y : INT := 0;
    END_VAR
    VAR
        t : TON;
        Y_Tick_timer : TON;
    END_VAR
    VAR CONSTANT
        Y_Idle : INT := 0;
        Y_One : INT := 1;
        Y_Two : INT := 2;
        Y_Tick : INT := 3;
    END_VAR

    pulse := FALSE;
    CASE Y OF
        0:
            (* Idle *)
            IF a THEN
                Y := Y_One;
            END_IF;
        1:
            (* One *)
            IF b THEN
                Y := Y_Two;
            END_IF;
        2:
            (* Two *)
            IF t.Q THEN
                Y := Y_Tick;
            END_IF;
        3:
            (* Tick *)
            IF b THEN
                Y := Y_Idle;
            ELSIF Y_Tick_timer.Q THEN
                pulse := TRUE;
                Y_Tick_timer(IN := FALSE, PT := T#100ms);
                Y := Y_Tick;
            END_IF;
    END_CASE;
    t(IN := Y = Y_One OR Y = Y_Two, PT := T#200ms);
    Y_Tick_timer(IN := Y = Y_Tick, PT := T#100ms);
END_PROGRAM
