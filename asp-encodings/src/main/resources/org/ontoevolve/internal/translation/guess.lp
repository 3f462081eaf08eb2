% Guesses the result. A fact gets its choice when an instance first mentions it, even if its level
% is still closed, so that what is ground stays right at later levels. See start.lp for the template.
%
% Input
%   current(level)   this level is the highest that is open
%   the predicates of start.lp and expand.lp

% A RELATION fact is first mentioned when an instance wants it.
mentioned_RELATION(level,ARGUMENTS) :- wanted_RELATION(ARGUMENTS), not guessed_RELATION(ARGUMENTS).

% Or when an instance blames it.
mentioned_RELATION(level,ARGUMENTS) :- blamed_RELATION(ARGUMENTS), not guessed_RELATION(ARGUMENTS).

% Or when the change requires it.
mentioned_RELATION(level,ARGUMENTS) :-
  required_RELATION(ARGUMENTS), not guessed_RELATION(ARGUMENTS).

% Guess the side-effects that add a fact (rules 12 and 13).
{ happens(add_RELATION(ARGUMENTS)) } :-
  mentioned_RELATION(level,ARGUMENTS), not original_RELATION(ARGUMENTS),
  not required_RELATION(ARGUMENTS), not forbidden_RELATION(ARGUMENTS).

% Guess those that delete one.
{ happens(delete_RELATION(ARGUMENTS)) } :-
  mentioned_RELATION(level,ARGUMENTS), original_RELATION(ARGUMENTS),
  not required_RELATION(ARGUMENTS), not forbidden_RELATION(ARGUMENTS).

% Only the potential additions of the open levels may happen.
:- current(level), happens(add_RELATION(ARGUMENTS)), not available_RELATION(ARGUMENTS).

% And only the potential deletions.
:- current(level), happens(delete_RELATION(ARGUMENTS)), not deletable_RELATION(ARGUMENTS).

% Success: the change's additions happen (rules 16 and 17).
happens(add_RELATION(ARGUMENTS)) :- newAdd_RELATION(level,ARGUMENTS), required_RELATION(ARGUMENTS).

% So do its deletions.
happens(delete_RELATION(ARGUMENTS)) :-
  newDelete_RELATION(level,ARGUMENTS), forbidden_RELATION(ARGUMENTS).

% The change does not contradict itself.
:- required_RELATION(ARGUMENTS), forbidden_RELATION(ARGUMENTS).

% The new knowledge base has what is not deleted (rules 14 and 15).
holds_RELATION(ARGUMENTS) :-
  mentioned_RELATION(level,ARGUMENTS), original_RELATION(ARGUMENTS),
  not happens(delete_RELATION(ARGUMENTS)).

% It also has what is added.
holds_RELATION(ARGUMENTS) :- mentioned_RELATION(level,ARGUMENTS), happens(add_RELATION(ARGUMENTS)).

% An answer shows its additions.
#show add_RELATION(ARGUMENTS) : newAdd_RELATION(level,ARGUMENTS), happens(add_RELATION(ARGUMENTS)).

% It shows its deletions too.
#show delete_RELATION(ARGUMENTS) :
  newDelete_RELATION(level,ARGUMENTS), happens(delete_RELATION(ARGUMENTS)).
