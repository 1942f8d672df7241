(* plcert dialect: iec *)

FUNCTION_BLOCK Main
    VAR_INPUT
        go : BOOL;
        halt : BOOL;
    END_VAR
    VAR_OUTPUT
        n : DINT;
        Busy : BOOL;
    END_VAR
    VAR
        count : DINT;
        state : DINT;
    END_VAR

    CASE state OF
        0:
            (* the first scan *)
            state := 1;
        1:
            (* Idle *)
            IF go THEN
                state := 2;
            END_IF;
        2:
            (* Busy *)
            IF halt THEN
                state := 1;
            END_IF;
    END_CASE;
    Busy := state = 2;
    CASE state OF
        1:
            (* Idle *)
            n := 0;
        2:
            (* Busy *)
            count := count + 1;
            n := count;
    END_CASE;
END_FUNCTION_BLOCK
