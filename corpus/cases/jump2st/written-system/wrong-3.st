(* plcert dialect: iec *)

PROGRAM Main
    VAR_INPUT
        a : BOOL;
    END_VAR
    VAR_OUTPUT
        n : INT;
        First : INT := 0;
        Second : INT := 0;
        Third : INT := 0;
    END_VAR
    VAR CONSTANT
        First_P : INT := 0;
        First_Q : INT := 1;
        Second_P : INT := 0;
        Second_Q : INT := 1;
        Third_P : INT := 0;
        Third_Q : INT := 1;
    END_VAR

    CASE First OF
        0:
            (* P *)
            IF Second = Second_Q THEN
                First := First_Q;
            END_IF;
        1:
            (* Q *)
            {}
    END_CASE;

    CASE Second OF
        0:
            (* P *)
            IF a THEN
                Second := Second_Q;
            END_IF;
        1:
            (* Q *)
            n := 1;
    END_CASE;

    CASE Third OF
        0:
            (* P *)
            IF Second >= 1 THEN
                Third := Third_Q;
            END_IF;
        1:
            (* Q *)
            {}
    END_CASE;
END_PROGRAM
