// What the columns and cells of other people's tables mean.
#include "tests/engine/reading_checks.h"

using namespace rubato;
using test::notesOn;
using test::operationsOf;
using test::refusal;
using test::windowsOf;

class TableMeaningTest : public QObject {
    Q_OBJECT

private slots:
    void knowsTheFieldsNames() {
        for (const char* header :
             {"r,d,p,w", "r_j,d_j,p_j,w_j", "$r_j$,$d_j$,$p_{j}$,$w_j$", "rⱼ,dⱼ,pⱼ,wⱼ", "r(j),d(j),p(j),w(j)",
              "Release time r,Due date d,Processing time p,Weight w", "start,end,duration,size",
              "Start,Finish,Duration,Owner", "submit,deadline,WCET,start", "offset,dueDate,executionTime,w",
              "ARRIVAL TIME,DEADLINE,BURST TIME,PRIORITY", "arrival,deadline,work,duration",
              "submit,end,runtime,nodes", "Begin date,Task deadline,Execution time (WCET),CPU load",
              "Planned start,Hard deadline,Estimated duration,Release notes"})
            QVERIFY2(windowsOf(header + std::string("\n1,9,4,2\n")) == "1 9 4", header);
        for (const char* name :
             {"relative deadline", "Deadline (rel.)", "rel_deadline", "RelativeDeadline", "D_rel"})
            QVERIFY2(windowsOf("r,p," + std::string(name) + "\n3,1,5\n") == "3 8 1", name);
        QCOMPARE(windowsOf("r,p,relative deadline,absolute deadline\n3,1,5,8\n"), "3 8 1");
        VERIFY_SAYS(notesOn("r,d,p,w\n1,9,4,2\n"), R"(work = "p")");
    }

    void refusesADoubtAndTakesAChoice() {
        VERIFY_SAYS(refusal("r,d,p,burst\n1,9,4,2\n"), R"("p" and "burst" could both be "work")");
        VERIFY_SAYS(refusal("task,r,P,C,D\na,0,10,2,10\n"), "could both be");
        VERIFY_SAYS(refusal("arrival min,arrival max,deadline,work\n0,1,5,2\n"), R"("release" is missing)");
        const std::string foreign = "Plan de mars;;;\n\nZadanie;Od;Do;Czas (min)\nA;1;9;4\n";
        VERIFY_SAYS(refusal(foreign), R"(the columns are "Zadanie", "Od", "Do")");
        ImportOptions options{.columns = {{"release", "od"}, {"deadline", "3"}, {"work", "Czas"}}};
        QCOMPARE(windowsOf(foreign, options), "1 9 4");
        options.columns[1].first = "relative-deadline";
        QCOMPARE(windowsOf(foreign, options), "1 10 4");
        options.columns[1] = {"deadline", ""};
        QCOMPARE(windowsOf(foreign, options), "0 8 4");
        options.columns[1] = {"deadline", "Termin"};
        VERIFY_SAYS(refusal(foreign, options), R"(there is no column "Termin")");
        VERIFY_SAYS(refusal(foreign, {.columns = {{"colour", "Od"}}}), "must be one of");
        QCOMPARE(windowsOf("p,d\n2,5\n", {.columns = {{"release", ""}}}), "0 5 2");
        QCOMPARE(windowsOf("a 1 9 4\nb 2 8 3\n",
                           {.columns = {{"release", "2"}, {"deadline", "3"}, {"work", "4"}}}),
                 "1 9 4; 2 8 3");
    }

    void asksAboutAColumnThatIsLeftOver() {
        const auto tableWith = [](const std::string& name) {
            return "task,period,wcet," + name + "\na,10,2,4\n";
        };
        for (const char* name :
             {"Core", "Assigned CPU", "Depends on", "Predecessor(s)", "U", "P", "Release jitter",
              "Best-case execution time", "procesor", "max_speed", "End"}) {
            VERIFY_SAYS(refusal(tableWith(name)), "--ignore \"" + QString(name) + '"');
            QCOMPARE(previewInstance(tableWith(name)).table.doubts, std::vector{3});
            QCOMPARE(windowsOf(tableWith(name), {.ignoredColumns = {name}}), "0 10 2");
        }
        for (const char* name :
             {"Priority", "Task type", "Utilization", "Level", "Operator", "Response time", "No."})
            VERIFY_SAYS(notesOn(tableWith(name)), "Columns ignored: 1 (\"" + QString(name));
        VERIFY_SAYS(refusal(tableWith("Core"), {.ignoredColumns = {"Cor"}}), "there is no column");
        QCOMPARE(windowsOf("t,c,d,p\n1,1,5,5\n", {.columns = {{"period", "p"}}}), "0 5 1");
        QCOMPARE(windowsOf("Period min.,Period max.,WCET (ms)\n10,12,2\n",
                           {.columns = {{"period", "Period min."}}}),
                 "0 10 2");
    }

    void understandsAUnitOrAsks() {
        for (const char* table :
             {"Time Period [MS],WCET_uS\n10,200", "T_i (msec.),C_i (microsec)\n10,200",
              "period,wcet\n[ms],in us\n10,200",
              ",Time (ms),,Time (us)\nid,period,deadline,wcet\na,10,10,200", "period,wcet\n100 Hz,0.2 ms",
              "Task name  Period (ms)  WCET (us)\nTask 1     10           200",
              "period (ms),deadline (D),wcet (us)\n10,10,200"})
            QVERIFY2(windowsOf(table) == "0 10 0.2", table);
        for (const char* unit : {"x10 us", "%", "1/s", "MB/s", "ticks", "ms or us"})
            VERIFY_SAYS(refusal("period (ms),wcet (" + std::string(unit) + ")\n10,200"), unit);
        VERIFY_SAYS(refusal("task period wcet\n[ms] [us]\na 10 200\n"), "row 2");
        VERIFY_SAYS(refusal("period (Hz),wcet\n100,2\n"), "--time-unit");
        VERIFY_SAYS(refusal("start,end,duration\n8:00,9:00,45\n"), "--time-unit");
        QCOMPARE(windowsOf("start,end,duration\n8:00,9:00,45\n", {.timeUnit = "min"}), "0 60 45");
        VERIFY_SAYS(notesOn("period (ms),work (Mcycles)\n10,2\n"), "Work is in mcycles");
    }

    void subtractsLargeTimesExactly() {
        QCOMPARE(windowsOf("r,d,w\n1700000000.000000001,1700000000.000004001,0.000002\n"), "0 4e-06 2e-06");
        QCOMPARE(windowsOf("r (ns),d (ns),p (us)\n1700000000000000001,1700000000000004002,2\n"),
                 "0 4001 2000");
        QCOMPARE(windowsOf("r,d,w\n1700000000,1700000060,5\n"), "1700000000 1700000060 5");
    }

    void passesOverCommentsButNotNames() {
        VERIFY_SAYS(notesOn("id,r,d,w\na,0,4,1\n// \"old,0,4,1\n#b,0,4,1\n"), "start with # or //: 2");
        QCOMPARE(windowsOf("id,r,d,w\n#1,0,4,1\n#2,0,5,1\n"), "0 4 1; 0 5 1");
        QCOMPARE(windowsOf("id,r,d,w\n3.5\" disk,0,4,1\n\"big\" job,0,4,2\n\"c\",1,4,2\n"),
                 "0 4 1; 0 4 2; 1 4 2");
        VERIFY_SAYS(refusal("JobName|Submit|Elapsed\nsim|0|00:10\nbatch|0|00:10\n"), "JobID");
    }

    void tellsRowNamesFromASplitCell() {
        for (const char* table :
             {"r d w\n1 5 9 2\n2 6 12 3\n", "\"r\",\"d\",\"w\"\n\"7\",5,9,2\n\"3\",6,12,3\n",
              "r;d;w\nx;5;9;2\ny;6;12;3\n", "r;d;w;\n# saved today\n1;5;9;2;\n2;6;12;3;\n",
              "r\td\tw\n3\t5\t9\t2\n7\t6\t12\t3\n", "r,d,w\n0,5,9,2\n1,6,12,3\n",
              "r;d;w\n5;9;2;late\n6;12;3;early\n", "r;d;w\n5;9;2;\n6;12;3;\n"})
            QVERIFY2(windowsOf(table) == "5 9 2; 6 12 3", table);
        VERIFY_SAYS(refusal("r;d;w\n1;5;9;2\n2;6;12;3\n3;7;9\n"), "row 4");
        VERIFY_SAYS(refusal("id,r,d,w\na,0,4,10,5\nb,2,8,12,5\n"), "ambiguous");
        VERIFY_SAYS(refusal("r,d,w\n0,4,10,5\n2,8,12,5\n"), "ambiguous");
    }

    void skipsClosingRowsButNotJobsNamedSo() {
        const std::string table = "id,r,d,w\na,0,4,2\nb,2,9,5\n";
        for (const char* closing :
             {"Mean,1,6.5,3.5\n", "TOTAL,2,13,7\nAvg.,1,7,4\n", "Average work:,,,3.5\n", "Sum,,13,\n"})
            QVERIFY2(windowsOf(table + closing) == "0 4 2; 2 9 5" &&
                         notesOn(table + closing).contains("Closing"),
                     closing);
        QCOMPARE(windowsOf(table + "mean,1,6,3\nc,1,2,1\n"), "0 4 2; 2 9 5; 1 6 3; 1 2 1");
        QCOMPARE(windowsOf(table + "mean filter,1,6,3\n"), "0 4 2; 2 9 5; 1 6 3");
        for (const char* stale : {"sum,1,6,3\n", "Total,,,8\n", "Mean,1,6.5,3.4\n"})
            VERIFY_SAYS(refusal(table + stale), "is not the sum or the mean");
        QCOMPARE(windowsOf("id,r,d,w\na,08:00,09:00,2\nTotal,,,2\n"), "0 3600 2");
    }

    void convertsUnits() {
        for (const char* table :
             {"release (s),deadline (ms),wcet (µs)\n1,2500,500000\n",
              "release_s,deadline_ms,wcet_us\n1,2500,500000\n",
              "release [sec];deadlineMs;wcet in ms\n1;2500;500\n", "r,d,p\n1 s,2500ms,0.5 s\n",
              "r/s;d (s);p\n1;2500 ms;0,5 s\n", "r (s) d (ms) p\n1 2500 0.5\n",
              "r,d,p\n1 s,PT2.5S,0:00:00.5\n", "r (s),d (d_j),p (WCET)\n1,2.5,0.5\n"})
            QVERIFY2(windowsOf(table) == "1 2.5 0.5", table);
        QCOMPARE(windowsOf("work (ms),deadline (s),release\n500,2,1\n"), "1 2 0.5");
        QCOMPARE(windowsOf("r (h),d (min),p (s)\n1,150,1800\n", {.timeUnit = "min"}), "60 150 30");
        VERIFY_SAYS(refusal("r (ms),d (ticks),p\n1,2,3\n"), "cannot be converted");
        VERIFY_SAYS(notesOn("r (h),d (min),p\n1,150,2\n"), "Times are in hours");
        VERIFY_SAYS(notesOn("r,d,p\n1,2,3\n", {.timeUnit = "s"}), "--time-unit is ignored");
        VERIFY_SAYS(refusal("r,d,p\n1,2,3 kg\n"), R"(row 2, column "p": "3 kg" is not a number)");
        VERIFY_SAYS(refusal("r,d,p\n1,2,3\n", {.timeUnit = "kg"}), "must be one of");
    }

    void readsDurations() {
        for (const char* cell :
             {"25:30:00", "1-01:30:00", "1d 1h 30min", "25h30m", "P1DT1H30M", "\"1 day, 1:30:00\""})
            QVERIFY2(windowsOf("r,d,p\n0,99999," + std::string(cell)) == "0 99999 91800", cell);
        VERIFY_SAYS(refusal("r,d,p\n0,9000,1:30\n"), "(h:mm) or (mm:ss)");
        QCOMPARE(windowsOf("r,d,p (mm:ss)\n0,9000,1:30\n"), "0 9000 90");
        QCOMPARE(windowsOf("r,d,p\n8:00,10:00,1:30\n"), "0 7200 5400");
    }

    void readsDatesAndClocks() {
        for (const char* window :
             {"2025-01-30T22:00:00Z;2025-01-31T01:30:00+02:00", "2025-01-30 22:00;2025-01-30 23:30:00.000",
              "30.01.2025 22:00;30.1.2025 23:30", "1/30/2025 10:00 PM;1/30/2025 11:30:00 pm",
              "30/01/25 22:00;30/01/25 23:30", "1/30/2025 11:00 PM;1/31/2025 12:30 AM",
              "Thu, 30 Jan 2025 22:00;January 30, 2025 23:30", "20250130T2200;2025/01/30 23:30",
              "22:00;23:30", "11 AM;12:30 PM", "2024-02-29 23:00;2024-03-01 00:30"})
            QVERIFY2(windowsOf("r;d;p\n" + std::string(window) + ";7") == "0 5400 7", window);
        QCOMPARE(windowsOf("r,d,p\n03.02.2025,05.02.2025,1\n30.01.2025,01.02.2025,1\n"), "4 6 1; 0 2 1");
        QCOMPARE(windowsOf("r,d,p\n2025-01-30T08:00:00.1,2025-01-30T08:00:00.4,1\n"), "0 0.3 1");
        QCOMPARE(windowsOf("r,d,p (h)\n2025-01-30,2025-01-31,1\n"), "0 24 1");
        QCOMPARE(windowsOf("r,relative deadline,p\n2025-01-30 8:00,1:00,1\n2025-01-30 9:00,2 min,1\n"),
                 "0 60 1; 60 62 1");
        QCOMPARE(windowsOf("date,start,end,p\n2025-01-30,8:00,9:00,1\n2025-01-31,8:00,9:00,1\n",
                           {.timeUnit = "h"}),
                 "0 1 1; 24 25 1");
        QCOMPARE(windowsOf("release,due date,p\n20250130,20250201.0,1\n"), "0 2 1");
        QCOMPARE(windowsOf("release date,due date,p\n0,20000000,1\n"), "0 20000000 1");
        QCOMPARE(windowsOf("r,d,p\n20250130,20250201,1\n"), "20250130 20250201 1");
    }

    void neverGuessesADate() {
        const std::string table = "r,d,p\n03/04/2025,04/05/2025,1\n";
        VERIFY_SAYS(refusal(table), R"("03/04/2025", the day could come first, or the month; --dates)");
        QCOMPARE(windowsOf(table, {.dayFirst = true}), "0 31 1");
        QCOMPARE(windowsOf(table, {.dayFirst = false}), "0 32 1");
        QCOMPARE(windowsOf(table + "13/04/2025,14/04/2025,1\n"), "0 31 1; 10 11 1");
        QCOMPARE(windowsOf("r (mm/dd/yyyy),d,p\n03/04/2025,04/05/2025,1\n"), "0 32 1");
        VERIFY_SAYS(refusal(table + "13/04/2025,04/14/2025,1\n"), "no date if the day comes first");
        VERIFY_SAYS(refusal("r,d,p\n2025-02-28,2025-02-30,1\n"), "no such date");
        VERIFY_SAYS(refusal("r,d,p\n2025-02-28,5,1\n"), "relative-deadline");
        VERIFY_SAYS(refusal("r,d,p\n0,2025-02-28,1\n"), "is no date");
        VERIFY_SAYS(refusal("r,d,p\n2025-02-28T08:00Z,2025-02-28T09:00,1\n"), "zone");
        VERIFY_SAYS(refusal("r,d,p\n0,5,2025-02-28\n"), "a length of time");
    }

    void readsLogs() {
        const std::string sacct = "JobID  Partition  Submit               Elapsed   End\n"
                                  "-----  ---------  -------------------  --------  ---\n"
                                  "7_1    gpu        2025-03-03T08:01:00  00:01:40  Unknown\n"
                                  "7_1.0             2025-03-03T08:02:00  00:01:00  Unknown\n"
                                  "8      gpu        2025-03-03T07:00:00  00:00:00  Unknown\n"
                                  "9      gpu        2025-03-03T08:00:00  00:30     Unknown\n";
        QCOMPARE(windowsOf(sacct), "60 260 100; 0 60 30");
        QCOMPARE(windowsOf(sacct, {.slack = 3, .first = 1}), "0 300 100");
        QCOMPARE(readInstance(sacct).instance.processors.size(), 4U);
        VERIFY_SAYS(notesOn(sacct), "Job steps skipped: 1");
        QCOMPARE(
            windowsOf(
                "job_id,submission_time,execution_time,finish_time\nw0!1.5,10,4,20\n2,12,-1,-1\n3,13,,\n"),
            "0 8 4");
        QCOMPARE(windowsOf("submit,start,end,runtime\n1,2,5,3\n"), "0 6 3");
        QCOMPARE(windowsOf("submit,start,end,work\n1,2,9,3\n"), "1 9 3");
        VERIFY_SAYS(refusal("arrival,burst\n0,4\n"), "--column deadline=");
    }

    void releasesPeriodicJobs() {
        QCOMPARE(windowsOf("name,C,T,D,prio\na,1,2,1.5,9\nb,1,3,,8\n"),
                 "0 1.5 1; 2 3.5 1; 4 5.5 1; 0 3 1; 3 6 1");
        QCOMPARE(windowsOf("period,wcet\n0.1,1\n0.3,2\n"), "0 0.1 1; 0.1 0.2 1; 0.2 0.3 1; 0 0.3 2");
        QCOMPARE(windowsOf("period (ms),wcet (us),phase\n2.5,500,1\n", {.horizon = 6}),
                 "1 3.5 0.5; 3.5 6 0.5");
        QCOMPARE(readInstance("task,period,wcet\ngps,1,1\nlog,2,1\nTotal,,2\n").instance.jobs.back().id,
                 "log");
        QCOMPARE(readInstance("task,period,wcet,processor\na,1,1,x\nb,2,1,y\n")
                     .instance.jobs.at(0)
                     .on.at(0)
                     .processor,
                 "y");
        VERIFY_SAYS(refusal("period,wcet\n0,1\n"), "row 2: the period must be above 0");
        QCOMPARE(windowsOf("r,d,w,period\n0,4,1,morning\n5,6,1,evening\n", {.ignoredColumns = {"period"}}),
                 "0 4 1; 5 6 1");
    }

    void readsJobShops() {
        for (const char* table :
             {"job,step,machine,duration\nA,10,M2,4\nB,1,M2,2\nA,2,M10,3\n",
              "job;op_index;resource;time\nA;O10;M2;4\nA;O2;M10;3\nB;O1;M2;2\n",
              "id,job,op,machine,p\n1,A,1,M10,3\n2,A,2,M2,4\n3,B,1,M2,2\n",
              "job,task,machine,p\nA,cut,M10,3\nA,bend,M2,4\nB,cut,M2,2\n",
              "job,operation,machine,p,r,d\nA,1.2,M10,3,1,9\nA,1.10,M2,4,,\nB,2.1,M2,2,0,5\n"})
            QVERIFY2(operationsOf(table) == "M10:3 M2:4; M2:2", table);
        const std::string table = "job,op,machine,p,r,d\nA,1,M10,3,1,5\nA,2,M2,4,1,9\n";
        const Instance shop = readInstance(table).instance;
        QVERIFY((shop.jobs[0] == Job{"A", 1, 9, 0, {}, {{"M10", 3, {}, 5}, {"M2", 4}}}));
        QCOMPARE(shop.processors[0].id, "M2");
        QCOMPARE(windowsOf("job,op,machine,p\nA,1,x,3\nB,1,x,4\n"), "0 7 0; 0 7 0");
        VERIFY_SAYS(refusal(table + "A,2,M3,4,1,9\n"), "row 4: this is a flexible job shop");
        VERIFY_SAYS(refusal(table + "A,3,M3,-4,1,9\n"), "row 4");
        QCOMPARE(windowsOf("job,operation,r,d,w\na,read,0,4,1\n", {.ignoredColumns = {"operation"}}),
                 "0 4 1");
    }
};

QTEST_APPLESS_MAIN(TableMeaningTest)
#include "table_meaning_test.moc"
