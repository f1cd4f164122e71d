//! An inject list's columns, under their headings in English, French, Spanish, Italian, German
//! and Portuguese.

use crate::input::table::Column;

pub const TIME: Column = Column::new(
    "time",
    "real time|actual time|inject time|event time|planned time|scheduled time|delivery time|day and time|date and time\
     |date time|datetime|inject dtg|dtg|timeline|timing|when|t min|t h|t s|h min|elapsed|minutes|min|hour|t|h|real|actual\
     |heure reelle|heure|horaire|date et heure|temps|hora real|hora|horario|fecha y hora|tiempo|ora reale|ora|orario\
     |data e ora|tempo|echtzeit|realzeit|uhrzeit|zeit|zeitpunkt|einspielzeit|data e hora",
);
pub const SIMULATED: Column = Column::new(
    "simulated",
    "simulated time|scenario time|exercise time|sim time|game time|fictitious time|heure simulee|heure fictive|temps simule\
     |hora simulada|hora ficticia|tiempo simulado|ora simulata|tempo simulato|ubungszeit|simulierte zeit|fiktive zeit\
     |lagezeit|tempo simulado",
);
pub const DAY: Column = Column::new("day", "date|jour|dia|fecha|giorno|data|tag|datum");
pub const TITLE: Column = Column::new(
    "title",
    "subject|inject title|event synopsis|inject summary|event summary|synopsis|summary|headline|titre|objet|sujet|intitule\
     |resume|titulo|asunto|resumen|titolo|oggetto|sintesi|titel|betreff|kurzbeschreibung|assunto|resumo",
);
pub const TEXT: Column = Column::new(
    "text",
    "description|message|details|content|narrative|script|inject|texte|contenu|descripcion|mensaje|texto|contenido\
     |descrizione|testo|messaggio|contenuto|beschreibung|inhalt|meldung|nachricht|einlage|descricao|mensagem|conteudo",
);
pub const ID: Column = Column::new(
    "id",
    "inject #|inject no|inject number|inject id|msel #|msel no|msel number|event #|event no|event number|no|n|nr|#|s n\
     |serial|number|num|ref|numero|nummer|lfd nr|nro",
);
pub const EVENT: Column = Column::new(
    "event",
    "main event|major event|key event|phase|stage|storyline|evenement|evenement principal|etape|evento|evento principal\
     |evento principale|fase|etapa|ereignis|hauptereignis",
)
.exact();
pub const KIND: Column =
    Column::new("kind", "type|inject type|event type|nature|tipo|tipologia|art|typ");
pub const FROM: Column = Column::new(
    "from",
    "sender|send from|sent from|sent by|source|originator|de|emetteur|expediteur|remitente|emisor|origen|fuente|da|mittente\
     |fonte|von|absender|quelle|remetente|origem",
);
pub const TO: Column = Column::new(
    "to",
    "recipient|recipients|send to|sent to|intended player|intended players|player|players|teams|team|target|audience\
     |receiver|receivers|addressee|addressed to|directed to|dirigido a|a|destinataire|destinataires|joueur|joueurs|para|destinatario|destinatarios|receptor|destinatari|an\
     |empfanger|empfaenger|adressat",
);
pub const RESPOND: Column =
    Column::new("respond", "must respond|who must respond|any or all|doit repondre|debe responder|deve rispondere|muss antworten|deve responder").exact();
pub const MEANS: Column = Column::new(
    "means",
    "means of delivery|inject mode|mode|method|delivery|medium|channel|via|moyen|vecteur|canal|medio|mezzo|modalita|canale\
     |ubermittlung|ubermittlungsweg|weg|kanal|meio",
);
pub const ATTACHMENT: Column = Column::new(
    "attachment",
    "attachments|annex|piece jointe|annexe|adjunto|anexo|allegato|allegati|anhang|anlage",
);
pub const CONTROLLER: Column = Column::new(
    "controller",
    "responsible controller|responsible|facilitator|owner|animateur|controleur|responsable|controlador|responsabile\
     |controllore|verantwortlich|einspieler|responsavel",
);
pub const OBJECTIVE: Column = Column::new(
    "objective",
    "objectives|objectif|objectifs|objetivo|objetivos|obiettivo|obiettivi|ziel|ubungsziel",
);
pub const EXPECTED: Column = Column::new(
    "expected",
    "expected action|expected actions|actions expected|expected response|expected reaction|expected outcome|expected outcomes\
     |action attendue|actions attendues|reaction attendue|attendu|attendue|attendus|attendues|accion esperada|respuesta esperada\
     |esperada|esperadas|esperado|azione attesa|azioni attese|attesa|attese|atteso|erwartete massnahme|erwartete|erwartetes\
     |erwartung|acao esperada",
);
pub const DEADLINE: Column = Column::new(
    "deadline",
    "due|due by|within|time allowed|delai|echeance|plazo|scadenza|entro|frist|prazo",
);
pub const TRIGGER: Column = Column::new(
    "trigger",
    "condition|declencheur|declenchement|disparador|condicion|innesco|condizione|ausloser|bedingung|gatilho|condicao",
);
pub const NOTES: Column = Column::new(
    "notes",
    "notes for facilitator|facilitator notes|controller notes|note|comments|comment|remarks|remarques|commentaires|observations\
     |notas|observaciones|commenti|bemerkungen|bemerkung|hinweise|observacoes",
);
pub const STATUS: Column = Column::new("status", "state|statut|etat|estado|stato").exact();
pub const ALERT: Column =
    Column::new("alert", "cap|cap file|alert file|alerte|alerta|allerta").exact();
pub const EFFECT: Column = Column::new("effect", "effects|effet|efecto|effetto|efeito").exact();

pub const QUESTIONS: Column = Column::new(
    "questions",
    "question|discussion questions|questions for discussion|key questions|questions de discussion|questions a debattre\
    |preguntas|pregunta|preguntas de discusion|preguntas para el debate|domande|fragen|leitfragen|perguntas",
)
.exact();
pub const DISCUSS: Column = Column::new(
    "discuss",
    "discussion time|time to discuss|discussion min|discussion minutes|temps de discussion|duree de discussion\
    |tiempo de discusion|tiempo de debate|tempo di discussione|diskussionszeit|tempo de discussao",
)
.exact();

/// What an export adds. They are about one playing of the list, so they are passed over.
pub const HAPPENED: [Column; 4] = [
    Column::new("played_sent", "").exact(),
    Column::new("played_due", "").exact(),
    Column::new("played_outcome", "").exact(),
    Column::new("played_responses", "").exact(),
];

/// Where a heading fits two, the first has it.
pub const ALL: [Column; 28] = [
    TIME,
    TITLE,
    TO,
    SIMULATED,
    DAY,
    TEXT,
    ID,
    EVENT,
    KIND,
    FROM,
    RESPOND,
    MEANS,
    ATTACHMENT,
    CONTROLLER,
    OBJECTIVE,
    EXPECTED,
    DEADLINE,
    TRIGGER,
    NOTES,
    STATUS,
    ALERT,
    EFFECT,
    QUESTIONS,
    DISCUSS,
    HAPPENED[0],
    HAPPENED[1],
    HAPPENED[2],
    HAPPENED[3],
];
