(* plcert dialect: iec *)

FUNCTION_BLOCK Delay
    VAR_INPUT
        in : DINT;
    END_VAR
    VAR_OUTPUT
        out : DINT;
    END_VAR
    VAR
        held : DINT;
    END_VAR

    out := held;
    held := in;
END_FUNCTION_BLOCK

PROGRAM Main
    VAR_INPUT
        x : DINT;
    END_VAR
    VAR_OUTPUT
        sum : DINT;
        earlier : DINT;
    END_VAR
    VAR
        last : DINT;
        delay_held : DINT;
    END_VAR

    sum := x + delay_held;
    earlier := last;
    last := x;
    delay_held := x;
END_PROGRAM
