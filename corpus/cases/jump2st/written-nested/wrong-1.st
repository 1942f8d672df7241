(* plcert dialect: iec *)

PROGRAM Main
    VAR_INPUT
        a : BOOL;
        b : BOOL;
    END_VAR
    VAR_OUTPUT
        x : BOOL;
        Y : INT := 0;
        R : INT := 0;
        H : INT := 0;
    END_VAR
    VAR CONSTANT
        Y_Off : INT := 0;
        Y_On : INT := 1;
        R_P : INT := 0;
        R_Q : INT := 1;
        H_P : INT := 0;
        H_Q : INT := 1;
    END_VAR

    CASE Y OF
        0:
            (* Off *)
            IF a THEN
                Y := Y_On;
            END_IF;
        1:
            (* On *)
            CASE R OF
                0:
                    (* P *)
                    IF b THEN
                        R := R_Q;
                    END_IF;
                1:
                    (* Q *)
                    IF NOT b THEN
                        R := R_P;
                    END_IF;
            END_CASE;
            CASE H OF
                0:
                    (* P *)
                    IF b THEN
                        H := H_Q;
                    END_IF;
                1:
                    (* Q *)
                    {}
            END_CASE;
            IF NOT a THEN
                Y := Y_Off;
            END_IF;
    END_CASE;
    x := Y = Y_On AND R = R_P;
END_PROGRAM
