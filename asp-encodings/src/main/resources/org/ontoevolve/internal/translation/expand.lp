% The potential side-effects that are new at a level. The rules that are generated from the
% dependencies lead from these to further wanted and blamed facts. See start.lp for the template.
%
% Input
%   builtin(Term)   the term is built in
%   the predicates of start.lp

% The change's RELATION additions are potential from the first level on (rules 3, 4, 23 and 24).
newAdd_RELATION(level,ARGUMENTS) :-
  required_RELATION(ARGUMENTS), not original_RELATION(ARGUMENTS), not opened_RELATION(ARGUMENTS).

% So are its deletions.
newDelete_RELATION(level,ARGUMENTS) :-
  forbidden_RELATION(ARGUMENTS), original_RELATION(ARGUMENTS), not opened_RELATION(ARGUMENTS).

% A wanted fact may be added once its level is open.
newAdd_RELATION(level,ARGUMENTS) :-
  ADD_LEVEL <= level, wanted_RELATION(ARGUMENTS), ADDABLE,
  not original_RELATION(ARGUMENTS), not forbidden_RELATION(ARGUMENTS),
  not opened_RELATION(ARGUMENTS).

% One that costs nothing may be added at any level.
newAdd_RELATION(level,ARGUMENTS) :-
  wanted_RELATION(ARGUMENTS), free_RELATION(ARGUMENTS),
  not original_RELATION(ARGUMENTS), not forbidden_RELATION(ARGUMENTS),
  not opened_RELATION(ARGUMENTS).

% A blamed fact may be deleted once its level is open, unless it is about a built-in term.
newDelete_RELATION(level,ARGUMENTS) :-
  DELETE_LEVEL <= level, blamed_RELATION(ARGUMENTS), not builtin(First),
  original_RELATION(ARGUMENTS), not required_RELATION(ARGUMENTS), not opened_RELATION(ARGUMENTS).

% The potential additions of all levels accumulate (rules 6, 7 and 27 to 31).
available_RELATION(ARGUMENTS) :- newAdd_RELATION(level,ARGUMENTS).

% So do the potential deletions.
deletable_RELATION(ARGUMENTS) :- newDelete_RELATION(level,ARGUMENTS).
