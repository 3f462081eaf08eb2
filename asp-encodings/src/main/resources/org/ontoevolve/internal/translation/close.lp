% Closes a level that allows no result, and tells which levels are worth opening. See start.lp for
% the template.
%
% Input
%   the predicates of start.lp, expand.lp and guess.lp

% Later levels take over this level's RELATION additions as they are (rules 25 and 26).
opened_RELATION(ARGUMENTS) :- newAdd_RELATION(level,ARGUMENTS).

% They take over its deletions too.
opened_RELATION(ARGUMENTS) :- newDelete_RELATION(level,ARGUMENTS).

% What it has guessed is not guessed again.
guessed_RELATION(ARGUMENTS) :- mentioned_RELATION(level,ARGUMENTS).

% A level is waiting if it would open an addition that an instance has called for.
waiting(level,ADD_LEVEL) :-
  ADD_LEVEL > level, wanted_RELATION(ARGUMENTS), ADDABLE,
  not available_RELATION(ARGUMENTS), not forbidden_RELATION(ARGUMENTS).

% It is also waiting if it would open a deletion of a blamed fact.
waiting(level,DELETE_LEVEL) :-
  DELETE_LEVEL > level, blamed_RELATION(ARGUMENTS), not builtin(First),
  original_RELATION(ARGUMENTS), not required_RELATION(ARGUMENTS), not deletable_RELATION(ARGUMENTS).
