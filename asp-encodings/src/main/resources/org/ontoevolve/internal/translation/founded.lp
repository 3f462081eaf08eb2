% The facts from which a witness for `exists new` may be made. The rules that are generated from
% the dependencies found the side-effects that these call for. See start.lp for the template.
%
% Input
%   the predicates of start.lp and guess.lp

% A RELATION fact is founded if it is kept.
founded_RELATION(level,ARGUMENTS) :- holds_RELATION(ARGUMENTS), original_RELATION(ARGUMENTS).

% It is also founded if the change requires it.
founded_RELATION(level,ARGUMENTS) :- required_RELATION(ARGUMENTS).
