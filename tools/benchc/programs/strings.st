(* Builds a telegram and takes it apart. plcert's C counts characters of UTF-8, and matiec's counts bytes. *)
PROGRAM Main
VAR_INPUT Station, Weight : INT; END_VAR
VAR_OUTPUT Size, Echo : INT; Ours : BOOL; END_VAR
VAR Telegram, Field : STRING; END_VAR
Telegram := CONCAT('station=', INT_TO_STRING(Station), ';weight=', INT_TO_STRING(Weight), ';unit=kilogram;state=settled');
Size := LEN(Telegram);
Field := MID(Telegram, 3, FIND(Telegram, 'weight=') + 7);
Echo := STRING_TO_INT(Field);
Ours := LEFT(Telegram, 9) = 'station=4';
END_PROGRAM
