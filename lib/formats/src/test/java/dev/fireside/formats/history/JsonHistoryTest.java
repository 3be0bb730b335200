package dev.fireside.formats.history;

import static dev.fireside.formats.Exports.read;
import static dev.fireside.formats.Exports.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fireside.formats.Exports.Read;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Apostrophes stand for quotation marks, and @0 to @9 for 08:00 to 08:09 on 14 May 2025. */
class JsonHistoryTest {
    private static String file(String text) {
        return text.replace('\'', '"').replaceAll("@(\\d)", "\"2025-05-14T08:0$1:00Z\"");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[{'time':@0,'A':1.125,'B':30},{'time':@1,'A':2.5,'B':null}]",
                "{'time':@0,'A':1.125,'B':30}\n{'time':@1,'A':2.5}",
                "[{'tag':'A','time':@0,'value':1.125,'quality':null},{'tag':'A','time':@1,'value':2.5},"
                        + "{'tag':'B','time':@0,'value':30}]",
                "{'series':[{'tag':'A','time':[@0,@1],'value':[1.125,2.5]},{'tag':'B','time':[@0],'value':[30]}]}",
                "{'columns':['time','A','B'],'data':[[@0,1.125,30],[@1,2.5]]}",
                "{'A':[[@0,1.125],[@1,2.5]],'B':[[1747209600000,30]]}",
                "{'A':{'1747209600000':1.125,'1747209660000':2.5},'B':{'1747209600000':30,'1747209660000':null}}",
                "{@0:{'A':1.125,'B':30},@1:{'A':2.5,'B':null}}"
            })
    void shapesOfOneHistoryReadAlike(String text) {
        assertThat(read(file(text)).brief()).isEqualTo("A 08:00=1.125 08:01=2.5; B 08:00=30");
    }

    /** The shape is that of StreamSet GetRecorded in AVEVA's PI Web API Reference. */
    @Test
    void piWebApiStatesErrorsAndDoubtsAreNoReadings() {
        Read read = read(file("""
                {'Links':{},'Items':[
                 {'WebId':'F1','Path':'pi/A','Items':[
                  {'Timestamp':@0,'Value':1.5,'UnitsAbbreviation':'°C','Good':true,'Questionable':false,'Substituted':true},
                  {'Timestamp':@1,'Value':{'Name':'I/O Timeout','Value':246,'IsSystem':true},'Good':true},
                  {'Timestamp':@2,'Value':{'Name':'Shutdown','Value':254}},
                  {'Timestamp':@3,'Value':9,'Good':false},
                  {'Timestamp':@4,'Value':9,'Good':true,'Questionable':true},
                  {'Timestamp':@5,'Value':0,'Good':true,'Errors':[{'FieldName':'Value','Message':['Failed']}]}],
                  'Name':'A'},
                 {'Name':'Blower','Items':[
                  {'Timestamp':@0,'Value':{'Name':'Running','Value':0,'IsSystem':false},'Good':true},
                  {'Timestamp':@1,'Value':{'Name':'Stopped','Value':1,'IsSystem':false},'Good':true}]}]}"""));

        assertThat(read.brief())
                .isEqualTo("A 08:00=1.5 08:01=bad 08:02=bad 08:03=bad 08:04=bad 08:05=bad; Blower 08:00=1 08:01=0");
        assertThat(read.report().tags().get(0).unit()).isEqualTo("°C");
    }

    @Test
    void oneStreamDoesNotSayWhoseItIs() {
        String stream = file("{'Items':[{'Timestamp':@0,'Value':1.5,'UnitsAbbreviation':'','Good':true,"
                + "'Questionable':false,'Substituted':false}],'UnitsAbbreviation':'°C'}");
        assertThat(refusal(stream).code()).isEqualTo("unnamed-tag");
        assertThat(read(stream, "tag=A").brief()).isEqualTo("A 08:00=1.5");
    }

    @Test
    void attributesOfOneNameInTwoElementsAreNotMerged() {
        assertThat(refusal(file("""
                        {'Items':[{'Name':'Gas out','Path':'APH A|Gas out','Items':[{'Timestamp':@0,'Value':141}]},
                                  {'Name':'Gas out','Path':'APH B|Gas out','Items':[{'Timestamp':@1,'Value':155}]}]}""")).code()).isEqualTo("mixed-sources");
    }

    @Test
    void aDocumentThatIsCutShortIsRefused() {
        assertThat(refusal(file("[{'time':@0,'A':1.5},{'time':@1,'A':2")).code())
                .isEqualTo("bad-syntax");
    }
}
