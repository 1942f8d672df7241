(* plcert dialect: iec *)

FUNCTION_BLOCK Base
    VAR_INPUT
        x : DINT;
    END_VAR
    VAR_OUTPUT
        y : DINT;
    END_VAR

    y := x * 2;
END_FUNCTION_BLOCK

PROGRAM Main
    VAR_INPUT
        x : DINT;
    END_VAR
    VAR_OUTPUT
        y : DINT;
    END_VAR

    y := x * 2 * 3 + 1;
END_PROGRAM

FUNCTION_BLOCK Plus
    VAR_INPUT
        x : DINT;
    END_VAR
    VAR_OUTPUT
        y : DINT;
    END_VAR

    y := x * 2 + 1;
END_FUNCTION_BLOCK

FUNCTION_BLOCK Times
    VAR_INPUT
        x : DINT;
    END_VAR
    VAR_OUTPUT
        y : DINT;
    END_VAR

    y := x * 2 * 3;
END_FUNCTION_BLOCK
