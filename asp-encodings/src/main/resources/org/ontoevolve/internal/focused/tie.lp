% Looks for a choice that ties with a known one. It goes with focused.lp and minimize.lp.
%
% Input
%   known(Choice)        a best choice for one independent part, with
%   has(Choice,Edit)       each edit of the part that it makes, and
%   lacks(Choice,Edit)     each that it does not
#defined known/1. #defined has/2. #defined lacks/2.

% An answer differs from a known choice if it leaves out one of its edits.
differs(Choice) :- has(Choice,Edit), not happens(Edit).

% It also differs if it makes another.
differs(Choice) :- lacks(Choice,Edit), happens(Edit).

% At the same cost, prefer an answer that differs.
#minimize { 1@tie_priority, Choice : known(Choice), not differs(Choice) }.
