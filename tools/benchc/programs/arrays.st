(* A median filter and a checksum. plcert's C tests each index and each divisor, and matiec's does not. *)
PROGRAM Main
VAR_INPUT Sample : DINT; END_VAR
VAR_OUTPUT Median, Mean : DINT; Check : WORD; END_VAR
VAR Ring, Sorted : ARRAY[1..31] OF DINT; Next, i, j, Held, Count : DINT; END_VAR
Next := Next MOD 31 + 1;
Count := MIN(Count + 1, 31);
Ring[Next] := Sample;
Mean := 0;
FOR i := 1 TO Count DO
    Held := Ring[i];
    Mean := Mean + Held;
    j := i;
    WHILE j > 1 DO
        IF Sorted[j - 1] <= Held THEN EXIT; END_IF;
        Sorted[j] := Sorted[j - 1];
        j := j - 1;
    END_WHILE;
    Sorted[j] := Held;
    Check := ROL(Check, 1) XOR DINT_TO_WORD(Held);
END_FOR;
Mean := Mean / Count;
Median := Sorted[(Count + 1) / 2];
END_PROGRAM
