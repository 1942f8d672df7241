// Bloqqi, the files *.dia; see docs/bloqqi.md.
grammar Bloqqi;

file : ('package' path ';')? ('import' path ';')* declarations+=declaration* EOF ;

path : NAME ('.' NAME)* ;

declaration
    : doc=(STRING | LONG_STRING)? ('@' tag=NAME)? (d=diagram | s=record | e=external | f=function | m=machine)
    | r=recommendation annotations?
    | o=features
    | c=configuration
    ;

diagram
    : modifiers+=('abstract' | 'inline')* 'diagramtype' id=NAME head=signature? ('extends' supers+=NAME (',' supers+=NAME)*)?
      content=body annotations? pattern=wiring?
    ;

signature : '(' (ins+=typed (',' ins+=typed)*)? ('=>' outs+=typed (',' outs+=typed)*)? ')' ;

typed : first=NAME colon=':'? second=NAME ;

body : '{' (('feature' uses+=NAME | vars+=variable | blocks+=block | flows+=flow) ';')* '}' ;

// A NAME stands for the keywords of early releases, variable and source_intercept, which are now free as names.
variable : word=('var' | 'input' | 'output' | NAME) v=typed ;

block : modifiers+=('abstract' | 'inline')* again='redeclare'? (id=NAME ':' of=kind | of=kind id=NAME | id=NAME) ;

kind
    : base=NAME ('[' arguments+=argument (',' arguments+=argument)* ']')? (head=signature? content=body)?
    | inherited='super'? head=signature? content=body
    ;

argument : arrow='=>'? declared=typed | given=access ;

flow
    : word='connect' '(' (constant=literal | from=access) ',' to=access ')'
    | word=('intercept' | NAME) atSource='source'? at=access 'with' to=access ',' from=access
    ;

access : (qualifier=NAME '::')? names+=NAME ('.' names+=NAME)* ;

literal : minus='-'? value=(INTEGER | REAL) | value=('true' | 'false' | STRING | LONG_STRING) ;

// Where an editor has put things. It has no meaning.
annotations : 'annotation' '(' (place (',' place)*)? ','? ')' ;

place : (NAME ':')? access '=' '(' INTEGER ',' INTEGER ',' INTEGER ',' INTEGER ')' ;

wiring : 'wiring' id=NAME '[' formals+=formal (',' formals+=formal)* ']' '{' (flows+=flow ';')* '}' ;

formal : arrow='=>'? v=typed ;

record : 'struct' id=NAME '{' (fields+=typed ';')* '}' ;

external : 'external' id=NAME head=signature ';' ;

function : 'function' id=NAME head=signature code=statements ;

statements : '{' list+=statement* '}' ;

statement
    : set=assignment
    | declared=typed ('=' value=expression)? ';'
    | word='while' '(' value=expression ')' then=statements
    | word='if' '(' value=expression ')' then=statements ('else' otherwise=statements)?
    | word='return' ';'
    ;

assignment : id=NAME '=' value=expression ';' ;

// The reader applies precedence, so that a long expression makes no deep tree here.
expression
    : operands+=operand (operators+=('||' | '&&' | '==' | '!=' | '<' | '<=' | '>' | '>=' | '+' | '-' | '*' | '/' | '%') operands+=operand)*
    ;

operand
    : signs+=('!' | '-')*
      (value=(INTEGER | REAL | 'true' | 'false') | id=NAME (call='(' (arguments+=expression (',' arguments+=expression)*)? ')')? | '(' inner=expression ')')
    ;

machine : 'statemachine' id=NAME head=signature '{' ('var' vars+=typed ';')* states+=state+ transitions+=transition* '}' ;

state : shown='public'? id=NAME '{' actions+=assignment* '}' ;

transition : from=NAME '=>' to=NAME ':' guard=expression ';' ;

recommendation : 'recommendation' id=NAME ('{' (items+=advice ';')* '}' | inherited='extends' 'super' ';') ;

advice : 'replaceable' id=NAME | id=NAME 'before' later=NAME | offered=block ('default' usual=NAME)? ;

features : 'features' id=NAME '{' (items+=featureRule ';')* '}' ;

featureRule : 'optional'? id=NAME word=':' other=NAME | id=NAME word=('excludes' | 'before') other=NAME ;

configuration : 'configuration' '{' (tasks+=task ';')+ (channels+=channel ';')* '}' ;

task : id=NAME ':' of=kind '@' hertz=INTEGER ;

channel : 'connect' '(' from=access ',' to=access ')' ;

NAME        : [a-zA-Z$] [a-zA-Z0-9$_]* ;
REAL        : [0-9]+ '.' [0-9]+ ([eE] [+-]? [0-9]+)? ;
INTEGER     : [0-9]+ ;
LONG_STRING : '"""' .*? '"""' ;
STRING      : '"' ('\\"' | '\\'+ ~["\\\r\n] | '\\'+ '\\"' | ~["\\\r\n])* '"' ;

SPACE   : [ \t-\r\u00A0\uFEFF]+ -> skip ;
COMMENT : ('//' ~[\r\n]* | '/*' .*? '*/') -> skip ;
// A comment that is never closed takes the rest of the file, so that no later opener is scanned to the end again.
UNCLOSED : '/*' (~'*' | '*'+ ~[*/])* '*'* EOF ;
OTHER    : . ;
