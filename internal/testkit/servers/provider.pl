# Serves records.xml over OAI-PMH with LibreCat's provider, on 127.0.0.1 only.
# It works in the current folder, and stays in the foreground.
#   Debian: libdancer-plugin-catmandu-oai-perl
#   Usage:  perl provider.pl PORT PAGE_SIZE
#
# The protocol is all Dancer::Plugin::Catmandu::OAI's. This file only gives it
# records, since its usual store needs Elasticsearch. They are read anew for each
# request. Record N has the identifier oai:shelf.example:N and the date in its 005,
# and is deleted if its label says so.
#
# Do not name this file catmandu*.pl: Catmandu would run it again as its configuration.
use strict;
use warnings;

my ($port, $page_size);
BEGIN { ($port, $page_size) = splice @ARGV }

package Shelf {
    use Catmandu::Hits;

    sub bag    { shift }
    sub id_key { '_id' }

    sub records {
        open my $file, '<:encoding(UTF-8)', 'records.xml' or die "records.xml: $!";
        my $text = do { local $/; <$file> };
        my @records;
        for my $fields ($text =~ m{<record>(.*?)</record>}sg) {
            my @time = $fields =~ /tag="005">(\d{4})(\d\d)(\d\d)(\d\d)(\d\d)(\d\d)/;
            push @records, {
                _id       => @records + 1,
                datestamp => sprintf('%s-%s-%sT%s:%s:%sZ', @time),
                deleted   => scalar($fields =~ /<leader>.{5}d/),
                xml       => qq{<record xmlns="http://www.loc.gov/MARC21/slim">$fields</record>},
            };
        }
        @records;
    }

    sub search {
        my (undef, %ask) = @_;
        my $start = $ask{start} // 0;
        my ($from) = $ask{cql_query} =~ />= "(.*?)"/;
        my @found = grep { !$from || $_->{datestamp} ge $from } records();
        my $total = @found;
        my @hits = $start < $total ? splice(@found, $start, $ask{limit}) : ();
        Catmandu::Hits->new(start => $start, limit => $ask{limit}, total => $total, hits => \@hits);
    }
}

use Dancer ':syntax';
use Catmandu;
use Cwd 'abs_path';
use Dancer::Plugin::Catmandu::OAI;

{ no warnings 'redefine'; *Catmandu::store = sub { bless {}, 'Shelf' } }

open my $template, '>', 'record.tt' or die "record.tt: $!";
print $template '[% xml %]';
close $template;

set appdir => '.', public => '.', server => '127.0.0.1', port => $port;
set charset => 'UTF-8', startup_info => 0, logger => 'console', log => 'error';
oai_provider '/oai',
    repositoryName       => 'Test shelf',
    repositoryIdentifier => 'shelf.example',
    adminEmail           => 'nobody@shelf.example',
    delimiter            => ':',
    sampleIdentifier     => 'oai:shelf.example:1',
    deletedRecord        => 'persistent',
    datestamp_field      => 'datestamp',
    limit                => $page_size,
    deleted              => sub { $_[0]{deleted} },
    metadata_formats     => [{
        metadataPrefix    => 'marcxml',
        schema            => 'http://www.loc.gov/standards/marcxml/schema/MARC21slim.xsd',
        metadataNamespace => 'http://www.loc.gov/MARC21/slim',
        template          => abs_path('record.tt'),
    }];
dance;
