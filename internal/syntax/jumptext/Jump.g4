// Systems of jump graphs; see docs/jump-graphs.md. Line ends mean nothing, and semicolons are optional.
//
// Types, expressions and code are Structured Text. The rules for them only find where each ends, and package sttext
// reads what they span.
grammar Jump;

options { caseInsensitive = true; }

file : ('jump' version=NUMBER)? (units+=unit | ';')* EOF ;

unit : word=('program' | 'block') id=name '{' (items+=item | ';')* '}' ;

item : chart=graph | vars=variables | delay=timer | 'do' stmts=code ;

variables
    : word=('input' | 'output' | 'inout' | 'var' | 'external' | 'constant') ids+=name (',' ids+=name)* ('at' address=ADDRESS)?
      (':' kind=typeSpec edge=('r_edge' | 'f_edge')?)? (':=' value=expression)?
    ;

timer : 'timer' id=name ':=' preset=expression ;

graph : shown='output'? 'graph' id=name resumes='resumes'? '{' (states+=node | ';')* '}' ;

node
    : initial='initial'? 'state' id=name ('=' number=NUMBER)?
      ('{' ('hold' holds+=output (',' holds+=output)* | 'during' during+=code | nested+=graph | arcs+=arc | ';')* '}')?
    ;

arc : otherwise='else'? ('->' target=name | 'stay') clauses+=clause* ;

clause
    : word='priority' number=NUMBER
    | word=('when' | 'after') value=expression
    | word='emit' emits+=output (',' emits+=output)*
    | word='do' stmts=code
    ;

output : id=name (':=' value=expression)? ;

typeSpec : 'array' group 'of' typeSpec | (('pointer' | 'reference') 'to' | 'ref_to') typeSpec | name ('.' name)* group? ;

expression : operand ((OPERATOR | '=' | SIGN) operand)* ;

operand : (NOT | SIGN)* (name | NUMBER | LITERAL | ADDRESS | group) ('.' (name | NUMBER | LITERAL | ADDRESS) | '^' | group)* ;

group : '(' (group | ~('(' | ')' | '[' | ']' | '{' | '}' | ';'))* ')' | '[' (group | ~('(' | ')' | '[' | ']' | '{' | '}' | ';'))* ']' ;

code : '{' (code | ~('{' | '}'))* '}' ;

// A keyword is a name too, wherever a name must come.
name
    : NAME | 'jump' | 'program' | 'block' | 'input' | 'output' | 'inout' | 'external' | 'timer' | 'graph' | 'resumes'
    | 'initial' | 'state' | 'hold' | 'during' | 'stay' | 'priority' | 'when' | 'after' | 'emit' | 'pointer' | 'reference'
    ;

NOT      : 'not' ;
OPERATOR : 'or' | 'or_else' | 'xor' | 'and' | 'and_then' | 'mod' | '&' | '<>' | '<=' | '>=' | '<' | '>' | '**' | '*' | '/' ;
SIGN     : [+-] ;

NUMBER  : [0-9]+ ;
LITERAL : REAL | TEXT | (WORD | NUMBER) '#' (TEXT | [+-]? (REAL | PART ([-:.] [0-9] PART?)*)) ;
ADDRESS : '%' [a-z]+ ('*' | NUMBER ('.' NUMBER)*) ;
NAME    : WORD ;

fragment WORD : [\p{L}_] [\p{L}\p{M}\p{Nd}_]* ;
fragment PART : [\p{L}\p{M}\p{Nd}_]+ ;
fragment REAL : [0-9] [0-9_]* ('.' [0-9] [0-9_]*)? ('e' [+-]? [0-9]+)? ;
fragment TEXT : '\'' ('$' ~[\n] | ~['$\n])* '\'' | '"' ('$' ~[\n] | ~["$\n])* '"' ;

SPACE   : [ \t-\r\u00A0\uFEFF]+ -> skip ;
COMMENT : ('//' ~[\n]* | '(*' .*? '*)' | '/*' .*? '*/') -> channel(HIDDEN) ;
// A comment that is never closed takes the rest of the file, so that no later opener is scanned to the end again.
UNCLOSED : ('(*' (~'*' | '*'+ ~[*)])* | '/*' (~'*' | '*'+ ~[*/])*) '*'* EOF ;
OTHER    : . ;
