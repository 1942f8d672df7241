(* plcert dialect: iec *)

PROGRAM Main
    VAR_INPUT
        a : BOOL;
        b : BOOL;
    END_VAR
    VAR_OUTPUT
        pulse : BOOL;
        code : INT;
        n : INT;
    END_VAR
    VAR
        Y : INT := 0;
    END_VAR
    VAR CONSTANT
        Y_Low : INT := 0;
        Y_High : INT := 1;
    END_VAR

    pulse := FALSE;
    code := 0;
    CASE Y OF
        0:
            (* Low *)
            IF a THEN
                pulse := TRUE;
                code := 7;
                n := n + 1;
                Y := Y_High;
            END_IF;
        1:
            (* High *)
            IF a AND b THEN
                code := 2;
            ELSIF NOT a THEN
                Y := Y_Low;
            END_IF;
    END_CASE;
END_PROGRAM
