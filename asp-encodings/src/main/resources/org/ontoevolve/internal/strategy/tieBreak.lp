% The last criterion of minimize.lp: the fixed choice among ties. It has a file of its own because
% the paper's strategies ground it only once they know of a tie.
%
% Input
%   tieBreak(Effect,Weight)   a weight that depends on the terms of the effect's edits alone
#defined tieBreak/2.

% Among ties, take the least weight.
#minimize { Weight@tie_break_priority, Effect : tieBreak(Effect,Weight), happens(Effect) }.
