(* plcert dialect: iec *)

PROGRAM Main
    VAR_INPUT
        a : BOOL;
        b : BOOL;
    END_VAR
    VAR_OUTPUT
        x : BOOL;
        speed : INT := -1;
        Y : INT := 20;
    END_VAR
    VAR CONSTANT
        Y_Off : INT := 10;
        Y_Slow : INT := 20;
        Y_Fast : INT := 21;
    END_VAR

    CASE Y OF
        10:
            (* Off *)
            IF a THEN
                Y := Y_Slow;
            END_IF;
        20:
            (* Slow *)
            IF a THEN
                Y := Y_Fast;
            END_IF;
        21:
            (* Fast *)
            IF b THEN
                Y := Y_Off;
            END_IF;
    END_CASE;
    x := Y = Y_Slow;
    IF Y = Y_Slow THEN
        speed := 3;
    ELSE
        speed := -1;
    END_IF;
END_PROGRAM
