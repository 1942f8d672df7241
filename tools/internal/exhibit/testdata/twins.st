FUNCTION_BLOCK Pump
    VAR_INPUT Go : BOOL; END_VAR
    VAR_OUTPUT Run : BOOL; END_VAR
    INITIAL_STEP Idle: END_STEP
    TRANSITION FROM Idle TO Busy := Go; END_TRANSITION
    STEP Busy: Run(N); END_STEP
    TRANSITION FROM Busy TO Idle := NOT Go; END_TRANSITION
END_FUNCTION_BLOCK

PROGRAM Twins
    VAR_INPUT Go : BOOL; END_VAR
    VAR Main, Spare : Pump; Locked : BOOL; END_VAR
    Main(Go := Go);
    Locked := Locked OR Go;
    IF NOT Locked THEN
        Spare(Go := Go);
    END_IF;
END_PROGRAM
