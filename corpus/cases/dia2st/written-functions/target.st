(* plcert dialect: iec *)

FUNCTION Bloqqi_Div : DINT
    VAR_INPUT
        in1 : DINT;
        in2 : DINT;
    END_VAR

    IF in2 <> 0 THEN
        Bloqqi_Div := in1 / in2;
    END_IF;
END_FUNCTION

FUNCTION Digits : DINT
    VAR_INPUT
        n : DINT;
    END_VAR
    VAR_OUTPUT
        half : LREAL;
    END_VAR

    half := DINT_TO_LREAL(n / 2);
    WHILE TRUE DO
        Digits := Digits + 1;
        n := n / 10;
        IF n = 0 THEN
            RETURN;
        END_IF;
    END_WHILE;
END_FUNCTION

FUNCTION_BLOCK Meter
    VAR_INPUT
        reading : DINT;
    END_VAR
    VAR_OUTPUT
        width : DINT;
        middle : LREAL;
        share : DINT;
    END_VAR
    VAR
        digits_half1 : LREAL;
    END_VAR

    width := Digits(n := reading, half => digits_half1);
    middle := digits_half1;

    share := Bloqqi_Div(in1 := 100, in2 := reading);
END_FUNCTION_BLOCK

PROGRAM Main
    VAR_INPUT
        m_reading : DINT;
    END_VAR
    VAR_OUTPUT
        m_width : DINT;
        m_middle : LREAL;
        m_share : DINT;
    END_VAR
    VAR
        m : Meter;
    END_VAR

    m(reading := m_reading);
    m_width := m.width;
    m_middle := m.middle;
    m_share := m.share;
END_PROGRAM
