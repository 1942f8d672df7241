(* plcert dialect: iec *)

PROGRAM Main
    VAR_INPUT
        a : BOOL;
        b : BOOL;
        c : BOOL;
    END_VAR
    VAR_OUTPUT
        x : BOOL;
        pulse : BOOL;
        Y : INT := 0;
    END_VAR
    VAR CONSTANT
        Y_Idle : INT := 0;
        Y_One : INT := 1;
        Y_Two : INT := 2;
        Y_Three : INT := 3;
    END_VAR

    pulse := FALSE;
    CASE Y OF
        0:
            (* Idle *)
            IF b AND c THEN
                pulse := TRUE;
            ELSIF b THEN
                Y := Y_Two;
            ELSIF a THEN
                Y := Y_One;
            ELSIF a OR c THEN
                Y := Y_Three;
            END_IF;
        1:
            (* One *)
            Y := Y_Idle;
        2:
            (* Two *)
            Y := Y_Idle;
        3:
            (* Three *)
            Y := Y_Idle;
    END_CASE;
    x := Y = Y_Two;
END_PROGRAM
