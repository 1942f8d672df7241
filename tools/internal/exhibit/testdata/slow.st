PROGRAM Slow
    VAR_INPUT Go : BOOL; END_VAR
    VAR_OUTPUT Late, Blink : BOOL; END_VAR
    VAR Wait : TON; END_VAR
    Wait(IN := Go, PT := T#200s, Q => Late);
    Blink := NOT Blink;
END_PROGRAM
