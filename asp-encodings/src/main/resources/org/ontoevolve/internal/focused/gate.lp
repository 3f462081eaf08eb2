% Conditions that count, negate and nest, as those of a shape do. It goes with focused.lp, whose
% clauses name a gate as they name an edit.
%
% Input, in which all arguments are numbers
%   gate(Gate,Bound)           the gate holds if at least so many of its inputs do. "Or" is a bound
%                              of 1, and "and" is a bound of all.
%   inputWith(Gate,Input)      an edit or a gate that counts if it holds
%   inputWithout(Gate,Input)   one that counts if it does not
#defined gate/2. #defined inputWith/2. #defined inputWithout/2.

% A gate holds if enough of its inputs do. Gates on a cycle cannot support each other, so a path
% that repeats reaches only what a chain of links does.
happens(Gate) :- gate(Gate,Bound),
                 Bound <= #count { Input,with : inputWith(Gate,Input), happens(Input);
                                   Input,without : inputWithout(Gate,Input), not happens(Input) }.
