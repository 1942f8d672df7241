(* plcert dialect: iec *)

FUNCTION_BLOCK Base
    VAR_INPUT
        x : DINT;
    END_VAR
    VAR_OUTPUT
        a : DINT;
        b : DINT;
    END_VAR

    a := x;
    b := x;
END_FUNCTION_BLOCK

PROGRAM Main
    VAR_INPUT
        x : DINT;
    END_VAR
    VAR_OUTPUT
        a : DINT;
        b : DINT;
        c : DINT;
        d : DINT;
    END_VAR

    a := x + 10;
    b := x;
    c := x;
    d := x;
END_PROGRAM

FUNCTION_BLOCK Shifted
    VAR_INPUT
        x : DINT;
    END_VAR
    VAR_OUTPUT
        a : DINT;
        b : DINT;
    END_VAR

    a := x + 10;
    b := x;
END_FUNCTION_BLOCK

FUNCTION_BLOCK Sibling
    VAR_INPUT
        x : DINT;
    END_VAR
    VAR_OUTPUT
        a : DINT;
        b : DINT;
        c : DINT;
    END_VAR

    a := x;
    b := x;
    c := x;
END_FUNCTION_BLOCK
