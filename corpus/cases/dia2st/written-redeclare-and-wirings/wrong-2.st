(* plcert dialect: iec *)

FUNCTION Bloqqi_Neg : DINT
    VAR_INPUT
        in : DINT;
    END_VAR

    Bloqqi_Neg := 0 - in;
END_FUNCTION

FUNCTION_BLOCK Double
    VAR_INPUT
        in : DINT;
    END_VAR
    VAR_OUTPUT
        out : DINT;
    END_VAR

    out := in + in;
END_FUNCTION_BLOCK

FUNCTION_BLOCK Stage
    VAR_INPUT
        in : DINT;
    END_VAR
    VAR_OUTPUT
        out : DINT;
    END_VAR

    out := in;
END_FUNCTION_BLOCK

FUNCTION_BLOCK Line
    VAR_INPUT
        x : DINT;
    END_VAR
    VAR_OUTPUT
        y : DINT;
    END_VAR
    VAR
        stage_1 : Stage;
    END_VAR

    stage_1(in := x);
    y := stage_1.out;
END_FUNCTION_BLOCK

FUNCTION_BLOCK Offset
    VAR_INPUT
        in : DINT;
        amount : DINT;
    END_VAR
    VAR_OUTPUT
        out : DINT;
    END_VAR

    out := in + amount;
END_FUNCTION_BLOCK

FUNCTION_BLOCK Main_stage
    VAR_INPUT
        in : DINT;
        k : DINT;
    END_VAR
    VAR_OUTPUT
        out : DINT;
    END_VAR
    VAR
        offset_1 : Offset;
    END_VAR

    offset_1(in := in, amount := k);
    out := Bloqqi_Neg(in := offset_1.out);
END_FUNCTION_BLOCK

PROGRAM Main
    VAR_INPUT
        x : DINT;
        k : DINT;
    END_VAR
    VAR_OUTPUT
        y : DINT;
    END_VAR
    VAR
        stage_1 : Main_stage;
        double_1 : Double;
    END_VAR

    stage_1(in := x, k := k);
    double_1(in := stage_1.out);
    y := double_1.out;
END_PROGRAM

FUNCTION_BLOCK Negating
    VAR_INPUT
        in : DINT;
    END_VAR
    VAR_OUTPUT
        out : DINT;
    END_VAR

    out := Bloqqi_Neg(in := in);
END_FUNCTION_BLOCK
