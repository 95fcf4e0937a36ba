# Lists comments and strings with PPI. See program.ts.
use strict;
use warnings;
use JSON::PP;
use PPI;

sub tokens_of {
    my ($text) = @_;
    my $document = PPI::Document->new(\$text) or return undef;
    my @starts = (0, 0);
    push @starts, pos $text while $text =~ /\n/g;
    my @found;
    for my $token ($document->tokens) {
        my $kind =
            $token->isa('PPI::Token::Comment') || $token->isa('PPI::Token::Pod') ? 'comment'
          : $token->isa('PPI::Token::Quote')                                     ? 'string'
          : $token->isa('PPI::Token::HereDoc')                                   ? 'content'
          :                                                                        next;
        my ($line, $column) = @{ $token->location };
        my ($start, $content) = ($starts[$line] + $column - 1, $token->content);
        ($start, $content) = ($starts[ $line + 1 ] // next, join '', $token->heredoc)
          if $kind eq 'content';
        next if substr($text, $start, length $content) ne $content;
        my $end = $start + length $content;
        if ($kind ne 'content' && $content =~ /^(?:[ \t]+|(qq?\W))/) {
            ($start, $kind) = ($start + $+[0], $1 ? 'content' : $kind);
        }
        push @found, [ $kind, $start, $end ];
    }
    return \@found;
}

local $/;
print encode_json([ map { scalar tokens_of($_) } @{ decode_json(<STDIN>) } ]);
