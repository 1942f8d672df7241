// Instruction List. An operand is only delimited here; the reader of ST parses it.
grammar IL;

body : NL* (lines+=line)* EOF ;

line : label=NAME ':' NL* | code=instruction NL+ ;

instruction : word=(NAME | AMPERSAND) (operands+=operand (',' operands+=operand)*)? (inner=deferred | call=arguments)? ;

deferred : '(' first=operand? NL+ (list+=instruction NL+)* ')' ;

arguments : '(' NL* (list+=argument NL* (',' NL* list+=argument NL*)*)? ')' ;

argument : negation=NAME? name=NAME sign=(':=' | '=>') (plain=operand | inner=deferred) ;

operand : ('+' | '-')? (NAME | LITERAL | ADDRESS) ('.' (NAME | LITERAL | ADDRESS) | '^' | subscripts)* ;

subscripts : '[' (subscripts | ~('[' | ']' | NL))* ']' ;

NAME      : [a-zA-Z_] LETTER* ;
AMPERSAND : '&' LETTER* ;
ADDRESS   : '%' [a-zA-Z]+ [0-9] [0-9.]* ;
LITERAL   : LETTER+ '#' (LETTER | [#.:+-])* QUOTED? | [0-9] [0-9_]* ('.' [0-9_]+)? ([eE] [+-]? [0-9]+)? | QUOTED ;
NL        : '\n' ;
COMMENT   : ('(*' .*? '*)' | '/*' .*? '*/' | '//' ~'\n'*) -> skip ;
SPACE     : [ \t\r]+ -> skip ;
OTHER     : . ;

fragment LETTER : [a-zA-Z0-9_] ;
fragment QUOTED : '\'' ('$' . | ~['$\n])* '\'' | '"' ('$' . | ~["$\n])* '"' ;
